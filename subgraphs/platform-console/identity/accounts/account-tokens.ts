import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import { AuthError } from '#shared/errors';
import { randomToken, sha256 } from '#shared/secrets';
import { expiryOf } from '../lifetimes.js';
import { AccountTokenEntity, type TokenPurpose } from './account-token.entity.js';
import { lockAccount } from './lock-account.js';
import type { UserEntity } from './user.entity.js';

export function issueAccountToken(
  tx: Database,
  grant: { userId: string; purpose: TokenPurpose; isMailed: boolean },
): { token: string; expiresAt: Date } {
  const token = randomToken();
  const expiresAt = expiryOf(grant.purpose);
  tx.em.create(AccountTokenEntity, { ...grant, tokenHash: sha256(token), expiresAt });
  return { token, expiresAt };
}

/** Spends a token, and gives its account, locked. */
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
  if (!stored) return err(unusable());
  // The account before the token, as in a password change, or the two could deadlock.
  const user = await lockAccount(tx, stored.userId);
  if ((await tx.em.nativeDelete(AccountTokenEntity, stored.id)) === 0) return err(unusable());
  if (stored.isMailed) user.emailVerifiedAt ??= new Date();
  return ok(user);
}

function unusable(): AuthError {
  return new AuthError('This link is wrong, was used, or has expired. Ask for a new one.');
}
