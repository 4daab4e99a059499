import { type Database, loaderOfOne, sql } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { NEWEST_FIRST, SearchArgs, searchEntities } from '../operator-input/index.js';
import { PackageEntity } from './package.entity.js';
import { Package } from './package.types.js';

export const packageById = loaderOfOne(
  (db, ids) => db.em.find(PackageEntity, { id: ids }),
  (found) => found.id,
);

export function listPackages(
  db: Database,
  page: SearchArgs,
  { isOnlyActive = false } = {},
): PageResult<Package> {
  const where = isOnlyActive ? { isActive: true } : {};
  return searchEntities(
    db,
    PackageEntity,
    { order: NEWEST_FIRST, within: ['name', 'description'], where },
    page,
  );
}

/** Whether another package has this name. It compares as the unique index does, in lower case. */
export async function isPackageNameTaken(
  db: Database,
  name: string,
  ownId: string | null,
): Promise<boolean> {
  const others = await db.execute(sql`
    select from console.package where lower(name) = lower(${name}) and id is distinct from ${ownId}`);
  return others > 0;
}
