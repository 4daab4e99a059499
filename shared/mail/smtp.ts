import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ServiceUnavailableError } from '#shared/errors';
import { type Mail, singleLine } from './message.js';
import type { SmtpSettings } from './smtp-settings.js';

const DEADLINES_MS = {
  dnsTimeout: 10_000,
  connectionTimeout: 10_000,
  greetingTimeout: 10_000,
  socketTimeout: 30_000,
};

/** A 5xx about this recipient or message. One about our own sign-in can be mended, so is retried. */
const finalRefusalSchema = z.object({
  command: z.enum(['RCPT TO', 'DATA']),
  responseCode: z.int().min(500),
  response: z.string(),
});

/** An `err` is the server's final refusal, in its own words. Any other failure is thrown. */
export async function sendOverSmtp(
  { url, from }: SmtpSettings,
  { to, subject, text }: Mail,
): Promise<Result<void, string>> {
  // Loaded on first use, since many installations send no email.
  const { createTransport } = await import('nodemailer');
  try {
    await createTransport({ url, ...DEADLINES_MS }).sendMail({
      from,
      to,
      subject: singleLine(subject),
      text,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    return ok();
  } catch (thrown) {
    const refusal = finalRefusalSchema.safeParse(thrown);
    if (refusal.success) return err(refusal.data.response);
    throw new ServiceUnavailableError('The mail server did not take a message.', { cause: thrown });
  }
}
