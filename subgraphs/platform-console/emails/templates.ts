import type { Role } from '#shared/contracts';
import { type Mail, singleLine } from '#shared/mail';

interface TokenMail {
  to: string;
  publicUrl: string;
  token: string;
}

/**
 * A link to a page of the web console. The token is in the fragment, which stays out of server logs
 * and Referer headers.
 */
export function linkTo(
  page: 'accept-invitation' | 'reset-password' | 'verify-email',
  { publicUrl, token }: Omit<TokenMail, 'to'>,
): string {
  return `${publicUrl}/${page}#token=${token}`;
}

function mailOf(to: string, subject: string, paragraphs: string[]): Mail {
  return { to, subject, text: `${paragraphs.join('\n\n')}\n` };
}

export function invitationMail(
  mail: TokenMail,
  { inviter, companyName, role }: { inviter: string; companyName: string; role: Role },
): Mail {
  const company = `"${singleLine(companyName)}"`;
  return mailOf(mail.to, `Join ${company} on Crier`, [
    `${inviter} invites you to ${company}, with the role of ${role.toLowerCase()}.`,
    linkTo('accept-invitation', mail),
    'The link works once, for 7 days. If you were not expecting it, ignore this message.',
  ]);
}

export function passwordResetMail(mail: TokenMail): Mail {
  return mailOf(mail.to, 'Reset your Crier password', [
    'Choose a new password here:',
    linkTo('reset-password', mail),
    'The link works once, for an hour. If you did not ask for it, ignore this message.',
  ]);
}

export function verificationMail(mail: TokenMail): Mail {
  return mailOf(mail.to, 'Verify your address for Crier', [
    'Confirm that you made a Crier account with this address:',
    linkTo('verify-email', mail),
    'The link works for 7 days. If you did not make the account, do not open it.',
  ]);
}
