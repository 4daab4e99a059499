import { type Database, given, sql } from '#shared/database';
import type { PageResult } from '#shared/graphql';
import { BY_ID, searchPage } from '../access/operator-lists.js';
import type { FeatureFlag, FlagSearchArgs } from './flag.types.js';

const FLAGS = sql`
  select id, name, description, type, status, is_enabled, audience,
    default_value_json::json as default_value, user_overrides, company_overrides, rollout_percent,
    created_at, updated_at,
    array(select segment_id from console.flag_segment where flag_id = f.id order by 1) as segment_ids
  from console.feature_flag f`;

export function findFlag(db: Database, id: string): Promise<FeatureFlag | null> {
  return db.row(sql`${FLAGS} where id = ${id}`);
}

export function listFlags(db: Database, page: FlagSearchArgs): PageResult<FeatureFlag> {
  const hasStatus = given(page.status, (status) => sql`status = ${status} and`);
  const hasSegment = given(
    page.segmentId,
    (id) => sql`
      id in (select flag_id from console.flag_segment where segment_id::text = lower(${id})) and`,
  );
  const within = [sql`id`, sql`name`, sql`description`];
  return searchPage(page, { order: BY_ID, within }, (rest) =>
    db.rows<FeatureFlag>(sql`${FLAGS} where ${hasStatus} ${hasSegment} ${rest}`),
  );
}
