import { isDeepStrictEqual } from 'node:util';
import type { AccountFigures, MeasurableChannel } from '#shared/contracts';
import { COMPANY, type Database, jsonb, sql } from '#shared/database';
import { engagementOf, mergeFigures, POST_COUNTS } from '../../figures.js';
import { ACTIVITY_COLUMNS, ACTIVITY_RECORD, EXCLUDED_ACTIVITY } from '../activity-columns.js';

const ACCOUNT_COUNTS = [...POST_COUNTS, 'followers', 'following'] as const;

export interface IncomingDay extends Partial<AccountFigures> {
  date: string;
  warnings?: string[];
}

type StoredDay = Required<IncomingDay>;

/** A figure that is missing now keeps its stored value, and a day without news is left untouched. */
export async function saveDays(
  tx: Database,
  channel: MeasurableChannel,
  days: IncomingDay[],
): Promise<void> {
  if (days.length === 0) return;
  await tx.lock(`day-figures:${channel.id}`);
  const stored = await readStoredDays(
    tx,
    channel.id,
    days.map(({ date }) => date),
  );

  const labels = { isSimulated: channel.isSimulated, collectedAt: new Date() };
  const rows = days
    .map((day) => mergeDay(day, stored.get(day.date)))
    .filter((day) => !isDeepStrictEqual(day, stored.get(day.date)))
    .map((day) => ({ ...day, ...engagementOf(day, channel.engagementParts), ...labels }));

  await tx.execute(sql`
    insert into analytics.account_day (company_id, channel_id, platform, date, followers, following,
      platform_metrics, ${ACTIVITY_COLUMNS})
    select ${COMPANY}, ${channel.id}, ${channel.platform}, *
    from jsonb_to_recordset(${jsonb(rows)}) as fields (date date, followers float8, following float8,
      "platformMetrics" jsonb, ${ACTIVITY_RECORD})
    on conflict (channel_id, date) do update set
      (followers, following, platform_metrics, ${ACTIVITY_COLUMNS}) =
      (excluded.followers, excluded.following, excluded.platform_metrics, ${EXCLUDED_ACTIVITY})`);
}

export async function readStoredDays(
  db: Database,
  channelId: string,
  dates: string[],
): Promise<Map<string, StoredDay>> {
  const days = await db.rows<StoredDay>(sql`
    select date, followers, following, impressions, reach, likes, comments, shares, saves, clicks,
      platform_metrics, warnings
    from analytics.account_day
    where company_id = ${COMPANY} and channel_id = ${channelId} and date = any(${dates})`);
  return new Map(days.map((day) => [day.date, day]));
}

function mergeDay(day: IncomingDay, stored: StoredDay | undefined): StoredDay {
  const { date, platformMetrics = {}, warnings = stored?.warnings ?? [] } = day;
  const ownNames = Object.keys({ ...stored?.platformMetrics, ...platformMetrics });
  return {
    date,
    ...mergeFigures(ACCOUNT_COUNTS, day, stored),
    platformMetrics: mergeFigures(ownNames, platformMetrics, stored?.platformMetrics),
    warnings,
  };
}
