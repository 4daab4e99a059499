import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Actor } from '#shared/contracts';
import { ForbiddenError, NotFoundError, validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { linkTo } from '../../emails/index.js';
import { companiesOf } from '../../members/index.js';
import { emailSchema, UserEntity } from '../../users/index.js';
import { issueAccountToken } from '../account-tokens.js';
import { auditAccount } from '../audit-account.js';
import type { IssuedPasswordReset } from './password.types.js';

const inputSchema = z.object({ email: emailSchema });

/**
 * Whoever has the token can take over the account, and so read its companies' posts. Operator
 * rights alone must not allow that. The person who sets CRIER_OPERATOR_KEY can read the database
 * anyway.
 */
export async function issuePasswordReset(
  { db, actor, caller, runtime: { publicUrl } }: Context<Actor>,
  input: { email: string },
): Promise<Result<IssuedPasswordReset, ValidationError | NotFoundError | ForbiddenError>> {
  if (actor.userId !== null) {
    return err(new ForbiddenError('This needs CRIER_OPERATOR_KEY, not an operator who signed in.'));
  }
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);

  return db.transaction(async (tx) => {
    const user = await tx.em.findOne(UserEntity, checked.value);
    if (!user) return err(new NotFoundError('User', 'email'));
    const issued = issueAccountToken(tx, {
      userId: user.id,
      purpose: 'passwordReset',
      isMailed: false,
    });
    // The entry goes to the audit log of every company that the user is in.
    const companies = await companiesOf(tx, user.id);
    for (const company of companies.length > 0 ? companies : [null]) {
      await auditAccount(tx, caller, 'ISSUE_PASSWORD_RESET', user.id, {
        userId: null,
        companyId: company?.id,
        after: checked.value,
      });
    }
    return ok({ ...issued, url: linkTo('reset-password', { publicUrl, token: issued.token }) });
  });
}
