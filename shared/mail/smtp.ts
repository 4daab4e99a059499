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

/**
 * Matches a 5xx answer about the recipient or the message, which no retry can change. A 5xx about
 * Crier's own sign-in is left out, because the operator can correct that before a retry.
 */
const permanentRejectionSchema = z.object({
  command: z.enum(['RCPT TO', 'DATA']),
  responseCode: z.int().min(500),
  response: z.string(),
});

/**
 * Returns the server's answer as an `err` if it rejects the message for good. Other errors are
 * thrown.
 */
export async function sendOverSmtp(
  { url, from }: SmtpSettings,
  { to, subject, text }: Mail,
): Promise<Result<void, string>> {
  // The library is loaded on first use, because many installations send no email.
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
    const rejection = permanentRejectionSchema.safeParse(thrown);
    if (rejection.success) return err(rejection.data.response);
    throw new ServiceUnavailableError('The mail server did not take a message.', { cause: thrown });
  }
}
