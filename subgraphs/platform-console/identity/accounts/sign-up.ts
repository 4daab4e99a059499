import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ConflictError, ForbiddenError, validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { companyNameSchema, foundCompany, mayFoundCompanies } from '../companies/found-company.js';
import { hashPassword } from '../passwords/password-hash.js';
import type { Session } from '../sessions/session.types.js';
import { startSession } from '../sessions/start-session.js';
import { emailSchema, passwordSchema } from './account-input.js';
import type { SignUpInput } from './account.types.js';
import { createAccount } from './create-account.js';

const inputSchema = z.object({
  email: emailSchema,
  password: passwordSchema,
  companyName: companyNameSchema,
});

export async function signUp(
  context: Context,
  input: SignUpInput,
): Promise<Result<Session, ValidationError | ConflictError | ForbiddenError>> {
  if (!mayFoundCompanies(context)) {
    return err(new ForbiddenError('Sign-up is closed here. Ask a member for an invitation.'));
  }
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { email, password, companyName } = checked.value;
  const passwordHash = await hashPassword(password);

  return context.db.transaction(async (tx) => {
    const user = await createAccount(context, tx, { email, passwordHash });
    if (!user) {
      return err(new ConflictError('EMAIL_TAKEN', 'This address has an account. Sign in instead.'));
    }
    const company = await foundCompany(tx, context.caller, companyName, user);
    return ok(await startSession(context, tx, user, company));
  });
}
