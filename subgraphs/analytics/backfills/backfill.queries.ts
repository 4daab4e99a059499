import { type Database, loaderOfOne } from '#shared/database';
import { type PageArgs, type PageResult, paginateEntities } from '#shared/graphql';
import { BackfillEntity } from './backfill.entity.js';

export const backfillById = loaderOfOne(
  (db, ids) => db.em.find(BackfillEntity, { id: ids }),
  ({ id }) => id,
);

export function listBackfills(db: Database, page: PageArgs): PageResult<BackfillEntity> {
  return paginateEntities(db, BackfillEntity, { order: 'desc' }, page);
}
