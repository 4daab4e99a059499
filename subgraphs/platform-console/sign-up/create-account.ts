import type { Database } from '#shared/database';
import { mailerService } from '#shared/mail';
import type { Context } from '#shared/runtime';
import { mailVerification } from '../sign-in/index.js';
import { insertUser, type NewUser, type User } from '../users/index.js';

/**
 * Creates an account, and mails a link to verify its address. Returns null if the address is taken.
 */
export async function createAccount(
  context: Context,
  tx: Database,
  account: NewUser,
): Promise<User | null> {
  const user = await insertUser(tx, account);
  if (user && context.use(mailerService).isSetUp) await mailVerification(context, tx, user);
  return user;
}
