import { type Database, loaderOfOne } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { NEWEST_FIRST, SearchArgs, searchEntities } from '../catalog-editing/index.js';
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
