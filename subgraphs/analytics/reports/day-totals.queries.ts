import type { Platform } from '#shared/contracts';
import { COMPANY, computed, type Database, type Sql, sql } from '#shared/database';
import { required } from '#shared/errors';
import { lengthOf } from '../days/index.js';
import type { Figure } from '../figures/index.js';
import type { PlatformTotals } from './compare-platforms.js';
import type { ReportScope } from './report-scope.js';
import type { ReportDay, ReportTotals } from './report.types.js';

export interface RangeTotals {
  overall: ReportTotals;
  platforms: PlatformTotals[];
  collectedAt: Date | null;
}

const SUMS = computed<Pick<ReportTotals, 'impressions' | 'reach' | 'engagements' | 'clicks'>>({
  impressions: sql`sum(impressions)`,
  reach: sql`sum(reach)`,
  engagements: sql`sum(engagements)`,
  clicks: sql`sum(clicks)`,
});
const FOLLOWERS = computed<{ followers: Figure }>({ followers: sql`sum(followers)` });
const RATE = computed<{ engagementRate: Figure }>({
  engagementRate: sql`sum(engagements) * 100 / nullif(sum(impressions), 0)`,
});
const AVERAGES = computed<Pick<ReportTotals, 'averageEngagementRate' | 'averageFollowers'>>({
  averageEngagementRate: sql`avg(engagement_rate)`,
  averageFollowers: sql`avg(followers)`,
});
const LABELS = computed<{ isSimulated: boolean; collectedAt: Date | null }>({
  isSimulated: sql`bool_or(is_simulated)`,
  collectedAt: sql`max(collected_at)`,
});
/** A rollup adds a row for all platforms together, and the platform is null in that row. */
const ROLLUP_PLATFORM = computed<{ platform: Platform | null }>({ platform: sql`platform` });

function daysIn({ channelIds, from, to }: ReportScope): Sql {
  return sql`analytics.account_day
    where company_id = ${COMPANY} and channel_id = any(${channelIds}) and date between ${from} and ${to}`;
}

/**
 * Computes a report's totals for each platform, and for all platforms together, in one statement.
 *
 * The averages are means over days, so the statement sums in stages: `platform_day` for each
 * platform and day, `day` with an added row for all platforms on that day, and `total` over the
 * range. A mean over the stored rows would give each channel the same weight, however small it is.
 * Follower growth cannot come from the daily sums, because a channel whose counts start or stop
 * inside the range would look like a large gain or loss. So `growth` takes the first and last count
 * of each channel by itself.
 */
export async function readTotals(db: Database, scope: ReportScope): Promise<RangeTotals> {
  const countAt = (end: Sql): Sql => sql`(
    select platform, followers from analytics.account_day
    where company_id = ${COMPANY} and channel_id = id
      and date between ${scope.from} and ${scope.to} and followers is not null
    order by date ${end} limit 1)`;

  const growth = computed<
    Pick<ReportTotals, 'followerGrowth' | 'averageDailyGrowth' | 'growthRatePercent'>
  >({
    followerGrowth: sql`gained`,
    averageDailyGrowth: sql`gained / ${lengthOf(scope)}`,
    growthRatePercent: sql`gained * 100 / nullif(start, 0)`,
  });

  const rows = await db.rows(sql`
    with platform_day as (
      select platform, date, ${SUMS}, sum(followers) as followers, ${LABELS}
      from ${daysIn(scope)} group by platform, date
    ), day as (
      select platform, ${SUMS}, sum(followers) as followers, ${RATE}, ${LABELS}
      from platform_day group by date, rollup (platform)
    ), total as (
      select ${ROLLUP_PLATFORM}, ${SUMS}, ${RATE}, ${AVERAGES}, ${LABELS}
      from day group by platform
    ), growth as (
      select first.platform, sum(last.followers - first.followers) as gained, sum(first.followers) as start
      from unnest(${scope.channelIds}::uuid[]) as id,
        lateral ${countAt(sql`asc`)} as first, lateral ${countAt(sql`desc`)} as last
      group by rollup (first.platform)
    )
    select total.*, ${growth}
    from total full join growth on coalesce(total.platform, '') = coalesce(growth.platform, '')`);

  // A rollup gives its grand total even when it has no rows, so `growth` always supplies this row.
  const overall = required(
    rows.find(({ platform }) => platform === null),
    'the overall totals',
  );
  const platforms = rows.flatMap(({ platform, ...totals }) =>
    platform === null ? [] : [{ platform, totals, isSimulated: totals.isSimulated }],
  );
  return { overall, platforms, collectedAt: overall.collectedAt };
}

export function readSeries(db: Database, scope: ReportScope): Promise<ReportDay[]> {
  const calendar = computed<{ date: string }>({
    date: sql`${scope.from}::date + generate_series(0, ${lengthOf(scope) - 1}::int)`,
  });
  return db.rows(sql`
    select * from (select ${calendar}) as calendar left join (
      select date, ${SUMS}, ${FOLLOWERS}, ${RATE}
      from ${daysIn(scope)} group by date
    ) as day using (date)
    order by date`);
}
