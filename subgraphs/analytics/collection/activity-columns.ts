import { sql } from '#shared/database';

/** The columns of `CollectedActivity`, which posts, snapshots and days all have. */
export const ACTIVITY_COLUMNS = sql`impressions, reach, likes, comments, shares, saves, clicks,
  engagements, engagement_rate, is_simulated, warnings, collected_at`;

/** The same, as the new values of an upsert. */
export const EXCLUDED_ACTIVITY = sql`excluded.impressions, excluded.reach, excluded.likes,
  excluded.comments, excluded.shares, excluded.saves, excluded.clicks, excluded.engagements,
  excluded.engagement_rate, excluded.is_simulated, excluded.warnings, excluded.collected_at`;

/** The same again, as `jsonb_to_recordset` reads them from a `CollectedActivity`. */
export const ACTIVITY_RECORD = sql`impressions float8, reach float8, likes float8, comments float8,
  shares float8, saves float8, clicks float8, engagements float8, "engagementRate" float8,
  "isSimulated" boolean, warnings jsonb, "collectedAt" timestamptz`;
