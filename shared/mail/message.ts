import { z } from 'zod';

export const mailSchema = z.object({ to: z.email(), subject: z.string(), text: z.string() });

/** A plain text message to one address. It has no HTML, so a user's text cannot become markup. */
export type Mail = z.infer<typeof mailSchema>;

/** Puts a user's text on one line, so that it cannot start a header or a paragraph of its own. */
export function singleLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
}
