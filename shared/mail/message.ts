import { z } from 'zod';

export const mailSchema = z.object({ to: z.email(), subject: z.string(), text: z.string() });

/** Plain text to one address. With no HTML part, a user's text can never become markup. */
export type Mail = z.infer<typeof mailSchema>;

/** A user's text, unable to start a header or a paragraph of its own. */
export function singleLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
}
