import { err, ok, type Result } from 'neverthrow';
import { type Database, sql } from '#shared/database';
import { NotFoundError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { changeAccess, type RecordChange } from '../access/change-access.js';
import { findById } from '../access/stored-records.js';
import { CompanyEntity } from '../identity/companies/company.entity.js';
import type { Company } from '../identity/identity.types.js';
import { PackageEntity } from './package.entity.js';
import { packageOfCompany } from './package.queries.js';

export function assignPackage(
  context: Context,
  companyId: string,
  packageId: string,
): Promise<Result<Company, NotFoundError>> {
  return changeAccess(context, async (tx, record) => {
    const company = await findById(tx, CompanyEntity, companyId);
    if (!company) return err(new NotFoundError('Company', 'companyId'));
    const target = await findById(tx, PackageEntity, packageId);
    if (!target) return err(new NotFoundError('Package', 'packageId'));
    await moveCompany(tx, record, company.id, target);
    return ok(company);
  });
}

/** A move to the package that the company is on is no change, and is not logged. */
export async function moveCompany(
  tx: Database,
  record: RecordChange,
  companyId: string,
  target: Pick<PackageEntity, 'id' | 'name'>,
): Promise<void> {
  const present = await packageOfCompany({ db: tx }, companyId);
  if (present?.id === target.id) return;
  await tx.execute(
    sql`update console.company set package_id = ${target.id} where id = ${companyId}`,
  );
  // The company's admins read this entry, so it names the packages and no more.
  await record({
    action: 'ASSIGN_PACKAGE',
    entity: 'Company',
    entityId: companyId,
    companyId,
    before: { packageId: present?.id, packageName: present?.name },
    after: { packageId: target.id, packageName: target.name },
  });
}
