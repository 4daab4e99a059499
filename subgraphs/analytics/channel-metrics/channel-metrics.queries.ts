import {
  batched,
  columnsOf,
  COMPANY,
  computed,
  type Database,
  loaderOfOne,
  type RowOf,
  sql,
} from '#shared/database';
import { isId } from '#shared/errors';
import type { DayRange } from '../days/index.js';
import { ACTIVITY_PROPERTIES, type Figure, POST_COUNTS } from '../figures/index.js';
import { AccountDayEntity } from './account-day.entity.js';
import { DailyCollectionEntity } from './daily-collection.entity.js';

/** The change in followers is computed and not stored, so that days may arrive in any order. */
const DAY_COLUMNS = sql`
  ${columnsOf(AccountDayEntity, ['date', 'followers', 'following', 'platformMetrics', ...ACTIVITY_PROPERTIES], 'day')},
  ${computed<{ followerChange: Figure }>({
    followerChange: sql`followers - (
      select followers from analytics.account_day
      where company_id = ${COMPANY} and channel_id = day.channel_id and date = day.date - 1)`,
  })}`;

type DayRow = RowOf<typeof DAY_COLUMNS>;

/** A key holds a channel and a range, so that fields with different ranges share one statement. */
const daysByKey = batched(async ({ db }: { db: Database }, keys) => {
  const rows = await db.rows(sql`
    select ${computed<{ key: string }>({ key: sql`key` })}, ${DAY_COLUMNS}
    from unnest(${keys}::text[]) as key
    join analytics.account_day as day on company_id = ${COMPANY}
      and channel_id = split_part(key, '/', 1)::uuid
      and date between split_part(key, '/', 2)::date and split_part(key, '/', 3)::date
    order by date`);
  const groups = new Map<string, DayRow[]>(keys.map((key) => [key, []]));
  for (const row of rows) groups.get(row.key)?.push(row);
  return (key) => groups.get(key) ?? [];
});

export async function daysOfChannel(
  context: { db: Database },
  channelId: string,
  { from, to }: DayRange,
): Promise<DayRow[]> {
  return isId(channelId) ? daysByKey(context, `${channelId}/${from}/${to}`) : [];
}

/** Reads the same days as `daysOfChannel` without a loader, for an export. */
export function readDays(
  db: Database,
  channelId: string,
  { from, to }: DayRange,
): Promise<DayRow[]> {
  return db.rows(sql`
    select ${DAY_COLUMNS} from analytics.account_day as day
    where company_id = ${COMPANY} and channel_id = ${channelId} and date between ${from} and ${to}
    order by date`);
}

const STORED_DAY_COLUMNS = columnsOf(AccountDayEntity, [
  'date',
  'followers',
  'following',
  ...POST_COUNTS,
  'platformMetrics',
  'warnings',
]);

/** What a platform or an import said about a day, without the figures that Crier derives. */
export type StoredDay = RowOf<typeof STORED_DAY_COLUMNS>;

/** An import reads up to 5,000 days at once, so this gives plain rows and no entities. */
export async function readStoredDays(
  db: Database,
  channelId: string,
  dates: string[],
): Promise<Map<string, StoredDay>> {
  const days = await db.rows(sql`
    select ${STORED_DAY_COLUMNS} from analytics.account_day
    where company_id = ${COMPANY} and channel_id = ${channelId} and date = any(${dates})`);
  return new Map(days.map((day) => [day.date, day]));
}

export const dailyCollectionOf = loaderOfOne(
  (db, ids) => db.em.find(DailyCollectionEntity, { channelId: ids }),
  ({ channelId }) => channelId,
);
