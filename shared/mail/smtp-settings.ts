import { z } from 'zod';
import { type Environment, readSettings } from '#shared/config';
import { ConfigError } from '#shared/errors';

const SENDER = /^(?:[^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/;

const SETTINGS = {
  SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: 'expected an smtp:// or smtps:// address' })
    .optional(),
  CRIER_MAIL_FROM: z
    .string()
    .regex(SENDER, 'expected an email address, or "Name <address>"')
    .optional(),
};

export interface SmtpSettings {
  url: string;
  from: string;
}

/** Returns null if email is not set up. */
export function readSmtpSettings(environment: Environment): SmtpSettings | null {
  const { SMTP_URL: url, CRIER_MAIL_FROM: from } = readSettings(SETTINGS, environment);
  if (url === undefined) return null;
  if (from === undefined) {
    throw new ConfigError(
      'CRIER_MAIL_FROM',
      "Bad setting. CRIER_MAIL_FROM: expected the sender's address, since SMTP_URL is set",
    );
  }
  return { url, from };
}
