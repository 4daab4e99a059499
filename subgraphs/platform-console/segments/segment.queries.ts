import { type Database, loaderOfOne } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { NEWEST_FIRST, SearchArgs, searchEntities } from '../catalog-editing/index.js';
import { SegmentEntity } from './segment.entity.js';
import { Segment } from './segment.types.js';

export const segmentById = loaderOfOne(
  (db, ids) => db.em.find(SegmentEntity, { id: ids }),
  (segment) => segment.id,
);

export function listSegments(db: Database, page: SearchArgs): PageResult<Segment> {
  return searchEntities(
    db,
    SegmentEntity,
    { order: NEWEST_FIRST, within: ['name', 'description'] },
    page,
  );
}
