import { type Database, loaderOfOne, sql } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { NEWEST_FIRST, type SearchArgs, searchPage } from '../access/operator-lists.js';
import type { Package } from './package.types.js';

export const packageById = loaderOfOne(
  (db, ids) => db.rows<Package>(sql`select * from console.package where id = any(${ids})`),
  (found) => found.id,
);

export const packageOfCompany = loaderOfOne(
  (db, ids) =>
    db.rows<Package & { holderId: string }>(sql`
      select p.*, c.id as holder_id
      from console.company c join console.package p on p.id = c.package_id
      where c.id = any(${ids})`),
  (found) => found.holderId,
);

export const companyCountOfPackage = loaderOfOne(
  (db, ids) =>
    db.rows<{ packageId: string; count: number }>(sql`
      select package_id, count(*) from console.company
      where package_id = any(${ids}) group by package_id`),
  (row) => row.packageId,
);

export function listPackages(
  db: Database,
  page: SearchArgs,
  { isOnlyActive = false } = {},
): PageResult<Package> {
  return searchPage(page, { order: NEWEST_FIRST, within: [sql`name`, sql`description`] }, (rest) =>
    db.rows<Package>(sql`
      select * from console.package where (is_active or not ${isOnlyActive}) and ${rest}`),
  );
}
