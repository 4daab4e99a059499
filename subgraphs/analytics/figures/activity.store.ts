import { type Sql, sql } from '#shared/database';
import type { ActivityEntity } from './activity.entity.js';

export const ACTIVITY_PROPERTIES = [
  'impressions',
  'reach',
  'likes',
  'comments',
  'shares',
  'saves',
  'clicks',
  'engagements',
  'engagementRate',
  'isSimulated',
  'warnings',
  'collectedAt',
] as const satisfies (keyof ActivityEntity)[];

/**
 * A subquery that reads the activity from a JSON object. Its columns are in the order of
 * ACTIVITY_PROPERTIES, so an insert can select them all with `*`.
 */
export function activityFrom(json: Sql): Sql {
  return sql`(
    select * from jsonb_to_record(${json}) as fields (impressions float8, reach float8, likes float8,
      comments float8, shares float8, saves float8, clicks float8, engagements float8,
      "engagementRate" float8, "isSimulated" boolean, warnings jsonb, "collectedAt" timestamptz))`;
}
