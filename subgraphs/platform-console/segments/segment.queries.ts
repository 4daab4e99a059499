import { type Database, loaderOfOne, sql } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { NEWEST_FIRST, type SearchArgs, searchPage } from '../access/operator-lists.js';
import type { Segment } from './segment.types.js';

export const segmentById = loaderOfOne(
  (db, ids) => db.rows<Segment>(sql`select * from console.segment where id = any(${ids})`),
  (segment) => segment.id,
);

export function listSegments(db: Database, page: SearchArgs): PageResult<Segment> {
  return searchPage(page, { order: NEWEST_FIRST, within: [sql`name`, sql`description`] }, (rest) =>
    db.rows<Segment>(sql`select * from console.segment where ${rest}`),
  );
}
