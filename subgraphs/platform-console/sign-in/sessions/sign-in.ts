import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import {
  type AuthError,
  type RateLimitError,
  validate,
  type ValidationError,
} from '#shared/errors';
import type { Context } from '#shared/runtime';
import { givenEmailSchema, givenPasswordSchema } from '../../users/index.js';
import { checkPassword, lockIfPasswordUnchanged } from '../passwords/check-password.js';
import type { Session, SignInInput } from './session.types.js';
import { startSession } from './start-session.js';

const inputSchema = z.object({ email: givenEmailSchema, password: givenPasswordSchema });

export async function signIn(
  context: Context,
  input: SignInInput,
): Promise<Result<Session, ValidationError | AuthError | RateLimitError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const account = await checkPassword(context, checked.value);
  if (account.isErr()) return err(account.error);

  return context.db.transaction(async (tx) => {
    const user = await lockIfPasswordUnchanged(tx, account.value);
    return user.isErr() ? err(user.error) : ok(await startSession(context, tx, user.value));
  });
}
