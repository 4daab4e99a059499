import { err, ok, type Result } from 'neverthrow';
import { type Database, databaseNow } from '#shared/database';
import { AuthError } from '#shared/errors';
import { randomToken, sha256 } from '#shared/secrets';
import { expiryOf, lockUser, markEmailVerified, type UserEntity } from '../users/index.js';
import { AccountTokenEntity, type TokenPurpose } from './account-token.entity.js';

export function issueAccountToken(
  tx: Database,
  grant: { userId: string; purpose: TokenPurpose; isMailed: boolean },
): { token: string; expiresAt: Date } {
  const token = randomToken();
  const expiresAt = expiryOf(grant.purpose);
  tx.em.create(AccountTokenEntity, { ...grant, tokenHash: sha256(token), expiresAt });
  return { token, expiresAt };
}

/** Uses up a token, and returns its user, locked. */
export async function redeemAccountToken(
  tx: Database,
  purpose: TokenPurpose,
  token: string,
): Promise<Result<UserEntity, AuthError>> {
  const stored = await tx.em.findOne(AccountTokenEntity, {
    purpose,
    tokenHash: sha256(token),
    expiresAt: { $gt: new Date() },
  });
  if (!stored) return err(unusableLinkError());
  // Lock the user before deleting the token. A password change locks in that order, and the
  // opposite order could deadlock with it.
  const user = await lockUser(tx, stored.userId);
  if ((await tx.em.nativeDelete(AccountTokenEntity, stored.id)) === 0)
    return err(unusableLinkError());
  if (stored.isMailed) markEmailVerified(user);
  return ok(user);
}

function unusableLinkError(): AuthError {
  return new AuthError('This link is wrong, was used, or has expired. Ask for a new one.');
}

export async function deleteExpiredAccountTokens(db: Database): Promise<void> {
  await db.em.nativeDelete(AccountTokenEntity, { expiresAt: { $lt: databaseNow() } });
}
