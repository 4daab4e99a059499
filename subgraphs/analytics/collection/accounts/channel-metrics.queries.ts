import { batched, COMPANY, type Database, loaderOfOne, type Sql, sql } from '#shared/database';
import { isId } from '#shared/errors';
import type { DayRange } from '../../days.js';
import { ACTIVITY_COLUMNS } from '../activity-columns.js';
import type { AccountDay, DailyCollection, ReachEstimate } from './channel-metrics.types.js';

const POSTS_IN_ESTIMATE = 20;

/** For the table aliased `day`. The change is not stored, so days may arrive in any order. */
export const ACCOUNT_DAY_COLUMNS: Sql = sql`date, followers, following, platform_metrics, ${ACTIVITY_COLUMNS},
  followers - (
    select followers from analytics.account_day
    where company_id = ${COMPANY} and channel_id = day.channel_id and date = day.date - 1
  ) as follower_change`;

/** A key is a channel and a range, so that aliases with different ranges share the statement too. */
const daysByKey = batched(async ({ db }: { db: Database }, keys) => {
  const rows = await db.rows<AccountDay & { key: string }>(sql`
    select key, ${ACCOUNT_DAY_COLUMNS}
    from unnest(${keys}::text[]) as key
    join analytics.account_day as day on company_id = ${COMPANY}
      and channel_id = split_part(key, '/', 1)::uuid
      and date between split_part(key, '/', 2)::date and split_part(key, '/', 3)::date
    order by date`);
  const groups = new Map<string, AccountDay[]>(keys.map((key) => [key, []]));
  for (const row of rows) groups.get(row.key)?.push(row);
  return (key) => groups.get(key) ?? [];
});

export async function daysOfChannel(
  context: { db: Database },
  channelId: string,
  { from, to }: DayRange,
): Promise<AccountDay[]> {
  return isId(channelId) ? daysByKey(context, `${channelId}/${from}/${to}`) : [];
}

export const dailyCollectionOf = loaderOfOne(
  (db, ids) =>
    db.rows<DailyCollection & { channelId: string }>(sql`
      select channel_id, collected_through, last_run_at, resumes_at, warnings
      from analytics.daily_collection where company_id = ${COMPANY} and channel_id = any(${ids})`),
  ({ channelId }) => channelId,
);

export const reachEstimateOf = loaderOfOne(
  (db, ids) =>
    db.rows<ReachEstimate & { id: string }>(sql`
      select id, percentile_cont(0.5) within group (order by reach) as reach, count(*) as post_count,
        max(collected_at) as collected_at, bool_or(is_simulated) as is_simulated
      from unnest(${ids}::uuid[]) as id, lateral (
        select coalesce(reach, impressions) as reach, collected_at, is_simulated from analytics.post
        where company_id = ${COMPANY} and channel_id = id and coalesce(reach, impressions) is not null
          and published_at <= now() - interval '24 hours'
        order by published_at desc limit ${POSTS_IN_ESTIMATE}
      ) as latest
      group by id`),
  ({ id }) => id,
);
