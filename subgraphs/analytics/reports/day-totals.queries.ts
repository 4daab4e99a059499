import type { Platform } from '#shared/contracts';
import { COMPANY, type Database, type Sql, sql } from '#shared/database';
import { required } from '#shared/errors';
import { lengthOf } from '../days.js';
import type { PlatformTotals } from './compare-platforms.js';
import type { ReportScope } from './report-scope.js';
import type { ReportDay, ReportTotals } from './report.types.js';

export interface RangeTotals {
  overall: ReportTotals;
  platforms: PlatformTotals[];
  collectedAt: Date | null;
}

/** `platform` is null in the row for all platforms together. */
type TotalsRow = ReportTotals & {
  platform: Platform | null;
  isSimulated: boolean;
  collectedAt: Date | null;
};

const SUMS = sql`sum(impressions) as impressions, sum(reach) as reach,
  sum(engagements) as engagements, sum(clicks) as clicks`;
const RATE_OF_SUMS = sql`sum(engagements) * 100 / nullif(sum(impressions), 0)`;
const LABELS = sql`bool_or(is_simulated) as is_simulated, max(collected_at) as collected_at`;

function daysIn({ channelIds, from, to }: ReportScope): Sql {
  return sql`analytics.account_day
    where company_id = ${COMPANY} and channel_id = any(${channelIds}) and date between ${from} and ${to}`;
}

export async function readTotals(db: Database, scope: ReportScope): Promise<RangeTotals> {
  const countAt = (end: Sql): Sql => sql`(
    select platform, followers from analytics.account_day
    where company_id = ${COMPANY} and channel_id = id
      and date between ${scope.from} and ${scope.to} and followers is not null
    order by date ${end} limit 1)`;

  const rows = await db.rows<TotalsRow>(sql`
    with platform_day as (
      select platform, date, ${SUMS}, sum(followers) as followers, ${LABELS}
      from ${daysIn(scope)} group by platform, date
    ), day as (
      select platform, ${SUMS}, sum(followers) as followers, ${RATE_OF_SUMS} as rate, ${LABELS}
      from platform_day group by date, rollup (platform)
    ), total as (
      select platform, ${SUMS}, ${RATE_OF_SUMS} as engagement_rate, avg(rate) as average_engagement_rate,
        avg(followers) as average_followers, ${LABELS}
      from day group by platform
    ), growth as (
      select first.platform, sum(last.followers - first.followers) as gained, sum(first.followers) as start
      from unnest(${scope.channelIds}::uuid[]) as id,
        lateral ${countAt(sql`asc`)} as first, lateral ${countAt(sql`desc`)} as last
      group by rollup (first.platform)
    )
    select total.*, gained as follower_growth, gained / ${lengthOf(scope)} as average_daily_growth,
      gained * 100 / nullif(start, 0) as growth_rate_percent
    from total full join growth on coalesce(total.platform, '') = coalesce(growth.platform, '')`);

  // A rollup has its grand total even over no rows, so `growth` always supplies this one.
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
  return db.rows(sql`
    select * from (
      select ${scope.from}::date + generate_series(0, ${lengthOf(scope) - 1}::int) as date
    ) as calendar left join (
      select date, ${SUMS}, sum(followers) as followers, ${RATE_OF_SUMS} as engagement_rate
      from ${daysIn(scope)} group by date
    ) as day using (date)
    order by date`);
}
