import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import {
  type ConfigError,
  type RateLimitError,
  validate,
  type ValidationError,
} from '#shared/errors';
import { defineJob, enqueue } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { emailSchema } from '../accounts/account-input.js';
import { issueAccountToken } from '../accounts/account-tokens.js';
import type { EmailRequested } from '../accounts/account.types.js';
import { UserEntity } from '../accounts/user.entity.js';
import { passwordResetMail } from '../identity-mails.js';
import { identityService } from '../identity-services.js';

const inputSchema = z.object({ email: emailSchema });

export const mailPasswordResetJob = defineJob('mail-password-reset', inputSchema);

/** A job looks the account up, so that neither the answer nor its delay tells if there is one. */
export async function requestPasswordReset(
  context: Context,
  input: { email: string },
): Promise<Result<EmailRequested, ValidationError | ConfigError | RateLimitError>> {
  const { db } = context;
  const checked = context
    .use(identityService)
    .mailer.checkSetUp()
    .andThen(() => validate(inputSchema, input));
  if (checked.isErr()) return err(checked.error);
  const allowed = await context
    .use(identityService)
    .mailLimits.byRecipient.take(checked.value.email);
  if (allowed.isErr()) return err(allowed.error);

  await enqueue(db, mailPasswordResetJob, checked.value);
  return ok(checked.value);
}

export function mailPasswordReset(context: Context, { email }: { email: string }): Promise<void> {
  const {
    db,
    runtime: { publicUrl },
  } = context;
  return db.atomically(async (tx) => {
    const user = await tx.em.findOne(UserEntity, { email });
    if (!user) return;
    const { token } = issueAccountToken(tx, {
      userId: user.id,
      purpose: 'passwordReset',
      isMailed: true,
    });
    await context
      .use(identityService)
      .mailer.queue(tx, passwordResetMail({ to: email, publicUrl, token }));
  });
}
