import type { MeasurableChannel } from '#shared/contracts';
import { COMPANY, computed, type Database, sql } from '#shared/database';
import { DAY_MS } from '../days/index.js';
import type { BestTimesOptions } from './options.js';
import type { SlotMean } from './rank-slots.js';
import { offsetsOf } from './zone-offsets.js';

/** The year 1970 began on a Thursday, which is this many hours after the start of Sunday. */
const EPOCH_HOUR_OF_WEEK = sql`96`;

const SLOT_COLUMNS = computed<SlotMean & { collectedAt: Date }>({
  hourOfWeek: sql`hour_of_week`,
  postCount: sql`sum(post_count)::int`,
  collectedAt: sql`max(collected_at)`,
  mean: sql`(sum(weight * engagement::text::numeric(70, 40)) / sum(weight * post_count))::float8`,
});

export interface SlotStats {
  slots: SlotMean[];
  isSimulated: boolean;
  collectedAt: Date | null;
  computedAt: Date;
}

/**
 * Computes the weighted mean engagement for each hour of the week, over these channels' posts.
 *
 * The statement finds each post's local hour from a list of the zone's offsets: `width_bucket`
 * picks the offset that applied when the post was published. It first sums the engagement for each
 * hour, with recent and older posts apart, and applies the weight only to those few sums. The sums
 * are of whole numbers, so they are exact, and the weighting is done in `numeric`. With floating
 * point, two hours with equal means could differ in the last digit, and that noise would decide
 * their ranks and scores.
 */
export async function computeSlotStats(
  db: Database,
  channels: MeasurableChannel[],
  { timeZone, recencyDays, recencyWeight }: Omit<BestTimesOptions, 'minSampleSize'>,
): Promise<SlotStats> {
  const computedAt = new Date();
  const daysAgo = (days: number): Date => new Date(computedAt.getTime() - days * DAY_MS);
  const ids = channels.map(({ id }) => id);
  const since = (await firstPublishedAt(db, ids)) ?? computedAt;
  const { starts, offsets } = offsetsOf(timeZone, since, computedAt);

  const rows = await db.rows(sql`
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
    select ${SLOT_COLUMNS}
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
  const earliest = computed<{ first: Date | null }>({
    first: sql`min((
      select min(published_at) from analytics.post where company_id = ${COMPANY} and channel_id = id
    ))`,
  });
  const row = await db.row(sql`select ${earliest} from unnest(${channelIds}::uuid[]) as id`);
  return row?.first ?? null;
}
