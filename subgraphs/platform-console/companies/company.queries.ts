import { columnsOf, computed, type Database, loaderOfOne, type RowOf, sql } from '#shared/database';
import { CompanyEntity } from './company.entity.js';

const COMPANY_COLUMNS = columnsOf(CompanyEntity, ['id', 'name']);

/** Every `viewer { company }` runs this statement, so it is prepared SQL. */
export function companiesByIds(
  db: Database,
  ids: string[],
): Promise<RowOf<typeof COMPANY_COLUMNS>[]> {
  return db.rows(sql`select ${COMPANY_COLUMNS} from console.company where id = any(${ids})`);
}

export const companyById = loaderOfOne(companiesByIds, (company) => company.id);

export const companyWithPackageById = loaderOfOne(
  (db, ids) => db.em.find(CompanyEntity, { id: ids }, { populate: ['package'] }),
  (company) => company.id,
);

export const companyCountOfPackage = loaderOfOne(
  (db, ids) =>
    db.rows(sql`
      select ${columnsOf(CompanyEntity, ['packageId'])}, ${computed<{ count: number }>({ count: sql`count(*)` })}
      from console.company where package_id = any(${ids}) group by package_id`),
  (row) => row.packageId,
);

export async function hasCompaniesOnPackage(db: Database, packageId: string): Promise<boolean> {
  return (await db.em.findOne(CompanyEntity, { packageId }, { fields: ['id'] })) !== null;
}
