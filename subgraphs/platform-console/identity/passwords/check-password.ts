import { err, ok, type Result } from 'neverthrow';
import { type Database, sql } from '#shared/database';
import { AuthError, type RateLimitError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { auditAccount } from '../accounts/audit-account.js';
import { lockAccount } from '../accounts/lock-account.js';
import type { UserEntity } from '../accounts/user.entity.js';
import { identityService } from '../identity-services.js';
import { DECOY_HASH, passwordMatches } from './password-hash.js';

export interface CheckedAccount {
  id: string;
  passwordHash: string;
}

/**
 * The one place where a password is checked. It does the same work, and gives the same answer,
 * whether the account is missing or the password wrong. Call it outside any transaction: the hash
 * is slow, and a failure's audit entry has to outlast the refusal.
 */
export async function checkPassword(
  context: Context,
  { email, password }: { email: string; password: string },
): Promise<Result<CheckedAccount, AuthError | RateLimitError>> {
  const { db, caller } = context;
  const account = await db.row<CheckedAccount>(
    sql`select id, password_hash from console.user_account where email = ${email}`,
  );
  const isRight = await context
    .use(identityService)
    .guesses.check({ email, ipAddress: caller.ipAddress }, () =>
      passwordMatches(password, account?.passwordHash ?? DECOY_HASH),
    );
  if (isRight.isErr()) return err(isRight.error);
  if (account && isRight.value) return ok(account);

  // An unknown address is not logged, since people type passwords into that field.
  await auditAccount(db, caller, 'LOGIN_FAILED', account?.id ?? null, {
    userId: null,
    after: account && { email },
  });
  return err(wrongPassword());
}

/** Locks a checked account for the transaction, unless its password has changed since the check. */
export async function holdPassword(
  tx: Database,
  { id, passwordHash }: CheckedAccount,
): Promise<Result<UserEntity, AuthError>> {
  const user = await lockAccount(tx, id);
  return user.passwordHash === passwordHash ? ok(user) : err(wrongPassword());
}

function wrongPassword(): AuthError {
  return new AuthError('The email address or the password is wrong.');
}
