import { type Database, loaderOfOne, sql } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { NEWEST_FIRST, SearchArgs, searchEntities } from '../operator-input/index.js';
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

/** Whether another segment has this name. It compares as the unique index does, in lower case. */
export async function isSegmentNameTaken(
  db: Database,
  name: string,
  ownId: string | null,
): Promise<boolean> {
  const others = await db.execute(sql`
    select from console.segment where lower(name) = lower(${name}) and id is distinct from ${ownId}`);
  return others > 0;
}
