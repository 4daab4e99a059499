import type { MeasurableChannel } from '#shared/contracts';
import { COMPANY, type Database, sql } from '#shared/database';
import { DAY_MS } from '../days.js';
import type { BestTimesOptions } from './options.js';
import type { SlotMean } from './rank-slots.js';
import { offsetsOf } from './zone-offsets.js';

/** 1970 began on a Thursday, this many hours into its week. */
const EPOCH_HOUR_OF_WEEK = sql`96`;

export interface Survey {
  slots: SlotMean[];
  isSimulated: boolean;
  collectedAt: Date | null;
  computedAt: Date;
}

/** The weighted mean of each hour of the week, over the posts of these channels. */
export async function surveySlots(
  db: Database,
  channels: MeasurableChannel[],
  { timeZone, recencyDays, recencyWeight }: Omit<BestTimesOptions, 'minSampleSize'>,
): Promise<Survey> {
  const computedAt = new Date();
  const daysAgo = (days: number): Date => new Date(computedAt.getTime() - days * DAY_MS);
  const ids = channels.map(({ id }) => id);
  const since = (await firstPublishedAt(db, ids)) ?? computedAt;
  const { starts, offsets } = offsetsOf(timeZone, since, computedAt);

  // Sums of whole numbers are exact, and the weight is applied in `numeric`, so equal means tie.
  const rows = await db.rows<SlotMean & { collectedAt: Date }>(sql`
    with part as (
      select
        (floor((instant + (${offsets}::float8[])[width_bucket(instant, ${starts}::float8[])]) / 3600)::int
          + ${EPOCH_HOUR_OF_WEEK}) % 168 as hour_of_week,
        published_at >= ${daysAgo(recencyDays)} as is_recent,
        sum(coalesce(likes, 0) + 2 * coalesce(comments, 0) + 3 * coalesce(shares, 0)) as engagement,
        count(*) as post_count, max(collected_at) as collected_at
      from (
        select *, date_part('epoch', published_at) as instant from analytics.post
        where company_id = ${COMPANY} and channel_id = any(${ids})
          and published_at between ${since} and ${daysAgo(1)}
          and coalesce(likes, comments, shares, saves, clicks, impressions, reach) is not null
      ) as measured
      group by 1, 2
    )
    select hour_of_week, sum(post_count)::int as post_count, max(collected_at) as collected_at,
      (sum(weight * engagement::text::numeric(70, 40)) / sum(weight * post_count))::float8 as mean
    from part, lateral (select case when is_recent then ${recencyWeight}::numeric else 1 end) as recency (weight)
    group by hour_of_week`);

  const collectedTimes = rows.map(({ collectedAt }) => collectedAt.getTime());
  return {
    slots: rows.map(({ hourOfWeek, postCount, mean }) => ({ hourOfWeek, postCount, mean })),
    isSimulated: channels.some(({ isSimulated }) => isSimulated),
    collectedAt: rows.length > 0 ? new Date(Math.max(...collectedTimes)) : null,
    computedAt,
  };
}

async function firstPublishedAt(db: Database, channelIds: string[]): Promise<Date | null> {
  const row = await db.row<{ first: Date | null }>(sql`
    select min((
      select min(published_at) from analytics.post where company_id = ${COMPANY} and channel_id = id
    )) as first
    from unnest(${channelIds}::uuid[]) as id`);
  return row?.first ?? null;
}
