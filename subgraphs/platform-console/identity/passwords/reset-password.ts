import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { type AuthError, validate, type ValidationError } from '#shared/errors';
import type { ConsoleContext } from '../../services.js';
import { passwordSchema } from '../accounts/account-input.js';
import { redeemAccountToken } from '../accounts/account-tokens.js';
import { auditAccount } from '../accounts/audit-account.js';
import type { Session } from '../sessions/session.types.js';
import { startSession } from '../sessions/start-session.js';
import { hashPassword } from './password-hash.js';
import type { ResetPasswordInput } from './password.types.js';
import { replacePassword } from './replace-password.js';

const inputSchema = z.object({ token: z.string(), password: passwordSchema });

export async function resetPassword(
  context: ConsoleContext,
  input: ResetPasswordInput,
): Promise<Result<Session, ValidationError | AuthError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { db, caller, services } = context;

  const reset = await db.transaction(async (tx) => {
    const user = await redeemAccountToken(tx, 'passwordReset', checked.value.token);
    if (user.isErr()) return err(user.error);
    // Hashed only now, so that a made-up token costs no work.
    await replacePassword(tx, user.value, await hashPassword(checked.value.password));
    await auditAccount(tx, caller, 'RESET_PASSWORD', user.value.id);
    return ok(await startSession(context, tx, user.value));
  });
  if (reset.isErr()) return reset;

  const { id, email } = reset.value.user;
  services.actors.forget(id);
  await services.guesses.forgive({ email, ipAddress: caller.ipAddress });
  return reset;
}
