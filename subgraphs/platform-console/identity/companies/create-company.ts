import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { SignedInUser } from '#shared/contracts';
import { ForbiddenError, validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { UserEntity } from '../accounts/user.entity.js';
import { identityService } from '../identity-services.js';
import type { Company } from '../identity.types.js';
import { companyNameSchema, foundCompany, mayFoundCompanies } from './found-company.js';

const inputSchema = z.object({ name: companyNameSchema });

export async function createCompany(
  context: Context<SignedInUser>,
  input: { name: string },
): Promise<Result<Company, ValidationError | ForbiddenError>> {
  if (!mayFoundCompanies(context)) {
    return err(new ForbiddenError('Sign-up is closed here, so only an operator makes companies.'));
  }
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { db, actor, caller } = context;

  const company = await db.atomically(async (tx) => {
    const owner = await tx.em.findOneOrFail(UserEntity, actor.userId);
    return foundCompany(tx, caller, checked.value.name, owner);
  });
  // It may be their only company, and so the default.
  context.use(identityService).actors.forget(actor.userId);
  return ok(company);
}
