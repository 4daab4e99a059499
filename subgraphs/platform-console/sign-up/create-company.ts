import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Caller, SignedInUser } from '#shared/contracts';
import type { Database } from '#shared/database';
import { ForbiddenError, validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { recordAudit } from '../audit/index.js';
import { type Company, companyNameSchema, insertCompany } from '../companies/index.js';
import { addMember } from '../members/index.js';
import { actorCacheService, User, UserEntity } from '../users/index.js';

const inputSchema = z.object({ name: companyNameSchema });

export async function createCompany(
  context: Context<SignedInUser>,
  input: { name: string },
): Promise<Result<Company, ValidationError | ForbiddenError>> {
  if (!mayCreateCompanies(context)) {
    return err(new ForbiddenError('Sign-up is closed here, so only an operator makes companies.'));
  }
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { db, actor, caller } = context;

  const company = await db.atomically(async (tx) => {
    const owner = await tx.em.findOneOrFail(UserEntity, actor.userId);
    return createCompanyWithOwner(tx, caller, checked.value.name, owner);
  });
  // This may be the user's only company, and so their new default. The cached actor would not have
  // it.
  context.use(actorCacheService).forget(actor.userId);
  return ok(company);
}

/**
 * A closed sign-up also applies to existing users. Otherwise any member could start a company of
 * their own.
 */
export function mayCreateCompanies({ runtime, actor }: Context): boolean {
  return runtime.settings.CRIER_SIGNUP === 'open' || actor?.isOperator === true;
}

/** Every company is created here, together with its first owner. */
export async function createCompanyWithOwner(
  tx: Database,
  caller: Caller,
  name: string,
  owner: User,
): Promise<Company> {
  const company = insertCompany(tx, name);
  await recordAudit(tx, caller, {
    action: 'CREATE',
    entity: 'Company',
    entityId: company.id,
    companyId: company.id,
    // An operator may be creating the company for someone else.
    userId: caller.actor?.isOperator ? caller.actor.userId : owner.id,
    after: { name },
  });
  await addMember(tx.forCompany(company.id), caller, owner, 'OWNER');
  return company;
}
