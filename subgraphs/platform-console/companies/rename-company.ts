import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { validate, type ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { recordAudit } from '../audit/index.js';
import { CompanyEntity } from './company.entity.js';
import type { Company } from './company.types.js';
import { companyNameSchema } from './insert-company.js';

const inputSchema = z.object({ name: companyNameSchema });

export async function renameCompany(
  { db, caller }: MemberContext,
  input: { name: string },
): Promise<Result<Company, ValidationError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);

  return db.transaction(async (tx) => {
    await tx.lock('company-name');
    const company = await tx.em.findOneOrFail(CompanyEntity, tx.companyId);
    await recordAudit(tx, caller, {
      action: 'UPDATE',
      entity: 'Company',
      entityId: company.id,
      companyId: company.id,
      before: { name: company.name },
      after: checked.value,
    });
    company.name = checked.value.name;
    return ok(company);
  });
}
