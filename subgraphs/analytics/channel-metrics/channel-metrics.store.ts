import type { MeasurableChannel } from '#shared/contracts';
import { columnNamesOf, columnsOf, COMPANY, type Database, jsonb, sql } from '#shared/database';
import { ACTIVITY_PROPERTIES, activityFrom } from '../figures/index.js';
import { AccountDayEntity } from './account-day.entity.js';
import type { DailyCollectionEntity } from './daily-collection.entity.js';

const FIGURES = ['followers', 'following', 'platformMetrics', ...ACTIVITY_PROPERTIES] as const;
const FIGURE_NAMES = columnNamesOf(AccountDayEntity, FIGURES);

/** Inserts or replaces many days in one statement. */
export async function upsertDays(
  tx: Database,
  channel: MeasurableChannel,
  days: Pick<AccountDayEntity, 'date' | (typeof FIGURES)[number]>[],
): Promise<void> {
  await tx.execute(sql`
    insert into analytics.account_day (company_id, channel_id, platform, date, ${FIGURE_NAMES})
    select ${COMPANY}, ${channel.id}, ${channel.platform}, fields.*, activity.*
    from jsonb_array_elements(${jsonb(days)}) as incoming,
      jsonb_to_record(incoming) as fields (date date, followers float8, following float8, "platformMetrics" jsonb),
      lateral ${activityFrom(sql`incoming`)} as activity
    on conflict (channel_id, date) do update set
      (${FIGURE_NAMES}) = (${columnsOf(AccountDayEntity, FIGURES, 'excluded')})`);
}

/** An older run may end after a newer one, so the later `collectedThrough` of the two is kept. */
export async function recordRun(
  db: Database,
  channelId: string,
  {
    collectedThrough,
    resumesAt,
    warnings,
  }: Pick<DailyCollectionEntity, 'collectedThrough' | 'resumesAt' | 'warnings'>,
): Promise<void> {
  await db.execute(sql`
    insert into analytics.daily_collection as run
      (company_id, channel_id, collected_through, last_run_at, resumes_at, warnings)
    values (${COMPANY}, ${channelId}, ${collectedThrough}, now(), ${resumesAt}, ${jsonb(warnings)})
    on conflict (channel_id) do update set
      collected_through = greatest(run.collected_through, excluded.collected_through),
      last_run_at = excluded.last_run_at, resumes_at = excluded.resumes_at, warnings = excluded.warnings`);
}
