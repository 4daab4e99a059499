import { type Database, newId, sql } from '#shared/database';
import type { Context } from '#shared/runtime';
import { identityService } from '../identity-services.js';
import type { User } from '../identity.types.js';
import { mailVerification } from './verify-email.js';

interface NewAccount {
  email: string;
  passwordHash: string;
  isOperator?: boolean;
}

/** Null if the address is taken. The unique index decides, so two at once cannot both win. */
export function insertAccount(
  tx: Database,
  { email, passwordHash, isOperator = false }: NewAccount,
): Promise<User | null> {
  return tx.row<User>(sql`
    insert into console.user_account (id, email, password_hash, is_operator, created_at)
    values (${newId()}, ${email}, ${passwordHash}, ${isOperator}, now())
    on conflict (email) do nothing
    returning id, email`);
}

/** An account for an address that someone typed, and so has yet to be verified. */
export async function createAccount(
  context: Context,
  tx: Database,
  account: NewAccount,
): Promise<User | null> {
  const user = await insertAccount(tx, account);
  if (user && context.use(identityService).mailer.isSetUp)
    await mailVerification(context, tx, user);
  return user;
}
