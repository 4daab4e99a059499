import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { type AuthError, validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { passwordSchema } from '../accounts/account-input.js';
import { redeemAccountToken } from '../accounts/account-tokens.js';
import { auditAccount } from '../accounts/audit-account.js';
import { identityService } from '../identity-services.js';
import type { Session } from '../sessions/session.types.js';
import { startSession } from '../sessions/start-session.js';
import { hashPassword } from './password-hash.js';
import type { ResetPasswordInput } from './password.types.js';
import { replacePassword } from './replace-password.js';

const inputSchema = z.object({ token: z.string(), password: passwordSchema });

export async function resetPassword(
  context: Context,
  input: ResetPasswordInput,
): Promise<Result<Session, ValidationError | AuthError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { db, caller } = context;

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
  context.use(identityService).actors.forget(id);
  await context.use(identityService).guesses.forgive({ email, ipAddress: caller.ipAddress });
  return reset;
}
