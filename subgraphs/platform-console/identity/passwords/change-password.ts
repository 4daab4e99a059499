import { err, type Result } from 'neverthrow';
import { z } from 'zod';
import type { SignedInUser } from '#shared/contracts';
import {
  type AuthError,
  type RateLimitError,
  required,
  validate,
  type ValidationError,
} from '#shared/errors';
import type { Context } from '#shared/runtime';
import { givenPasswordSchema, passwordSchema } from '../accounts/account-input.js';
import { auditAccount } from '../accounts/audit-account.js';
import { identityService } from '../identity-services.js';
import type { User } from '../identity.types.js';
import { checkPassword, holdPassword } from './check-password.js';
import { hashPassword } from './password-hash.js';
import type { ChangePasswordInput } from './password.types.js';
import { replacePassword } from './replace-password.js';

const inputSchema = z.object({ currentPassword: givenPasswordSchema, newPassword: passwordSchema });

export async function changePassword(
  context: Context<SignedInUser>,
  input: ChangePasswordInput,
): Promise<Result<User, ValidationError | AuthError | RateLimitError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { userId, email, sessionId } = context.actor;
  const account = await checkPassword(context, {
    email: required(email, "a signed-in user's address"),
    password: checked.value.currentPassword,
  });
  if (account.isErr()) return err(account.error);
  const passwordHash = await hashPassword(checked.value.newPassword);

  const changed = await context.db.transaction(async (tx) => {
    const user = await holdPassword(tx, account.value);
    if (user.isErr()) return user;
    await replacePassword(tx, user.value, passwordHash, sessionId);
    await auditAccount(tx, context.caller, 'CHANGE_PASSWORD', userId);
    return user;
  });
  return changed.andTee(() => context.use(identityService).actors.forget(userId));
}
