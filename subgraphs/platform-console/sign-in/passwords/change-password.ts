import { type Result, safeTry } from 'neverthrow';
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
import {
  actorCacheService,
  givenPasswordSchema,
  hashPassword,
  passwordSchema,
  type User,
} from '../../users/index.js';
import { auditAccount } from '../audit-account.js';
import { checkPassword, lockIfPasswordUnchanged } from './check-password.js';
import type { ChangePasswordInput } from './password.types.js';
import { replacePassword } from './replace-password.js';

const inputSchema = z.object({ currentPassword: givenPasswordSchema, newPassword: passwordSchema });

export async function changePassword(
  context: Context<SignedInUser>,
  input: ChangePasswordInput,
): Promise<Result<User, ValidationError | AuthError | RateLimitError>> {
  const { userId, email, sessionId } = context.actor;
  return safeTry(async function* () {
    const { currentPassword, newPassword } = yield* validate(inputSchema, input);
    const account = yield* await checkPassword(context, {
      email: required(email, "a signed-in user's address"),
      password: currentPassword,
    });
    const passwordHash = await hashPassword(newPassword);

    const changed = await context.db.transaction(async (tx) => {
      const user = await lockIfPasswordUnchanged(tx, account);
      if (user.isErr()) return user;
      await replacePassword(tx, user.value, passwordHash, sessionId);
      await auditAccount(tx, context.caller, 'CHANGE_PASSWORD', userId);
      return user;
    });
    return changed.andTee(() => context.use(actorCacheService).forget(userId));
  });
}
