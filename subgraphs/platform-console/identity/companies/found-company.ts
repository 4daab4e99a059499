import { z } from 'zod';
import type { Caller } from '#shared/contracts';
import type { Database } from '#shared/database';
import type { Context } from '#shared/runtime';
import { recordAudit } from '../../audit/record-audit.js';
import type { Company, User } from '../identity.types.js';
import { addMember } from '../members/add-member.js';
import { CompanyEntity } from './company.entity.js';

export const companyNameSchema = z.string().trim().min(1, 'Give a name.').max(200);

/** A closed sign-up holds for users too, or any member could start a company of their own. */
export function mayFoundCompanies({ runtime, actor }: Context): boolean {
  return runtime.settings.CRIER_SIGNUP === 'open' || actor?.isOperator === true;
}

/** Every company starts here, with its first owner. */
export async function foundCompany(
  tx: Database,
  caller: Caller,
  name: string,
  owner: User,
): Promise<Company> {
  const company = tx.em.create(CompanyEntity, { name });
  await recordAudit(tx, caller, {
    action: 'CREATE',
    entity: 'Company',
    entityId: company.id,
    companyId: company.id,
    // An operator may be founding it for someone else.
    userId: caller.actor?.isOperator ? caller.actor.userId : owner.id,
    after: { name },
  });
  await addMember(tx.forCompany(company.id), caller, owner, 'OWNER');
  return company;
}
