import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ConflictError, ForbiddenError, validate, type ValidationError } from '#shared/errors';
import type { ConsoleContext } from '../../services.js';
import { createCompany } from '../companies/create-company.js';
import type { Session, SignUpInput } from '../identity.types.js';
import { startSession } from '../sessions/start-session.js';
import { companyNameSchema, emailSchema, passwordSchema } from './account-input.js';
import { hashPassword } from './passwords.js';
import { UserEntity } from './user.entity.js';

const inputSchema = z.object({
  email: emailSchema,
  password: passwordSchema,
  companyName: companyNameSchema,
});

export async function signUp(
  context: ConsoleContext,
  input: SignUpInput,
): Promise<Result<Session, ValidationError | ConflictError | ForbiddenError>> {
  if (context.runtime.settings.CRIER_SIGNUP === 'closed' && !context.actor?.isOperator) {
    return err(new ForbiddenError('Sign-up is closed here. Ask a member for an invitation.'));
  }
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { email, password, companyName } = checked.value;
  const passwordHash = await hashPassword(password);

  return context.db.transaction(async (tx) => {
    await tx.lock(`email:${email}`);
    if (await tx.em.count(UserEntity, { email })) {
      return err(new ConflictError('EMAIL_TAKEN', 'This address has an account. Sign in instead.'));
    }
    const user = tx.em.create(UserEntity, { email, passwordHash });
    const company = createCompany(tx, companyName, user.id);
    return ok({
      ...(await startSession(tx, context.services.accessTokens, user.id)),
      user,
      company,
    });
  });
}
