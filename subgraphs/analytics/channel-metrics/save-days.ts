import { isDeepStrictEqual } from 'node:util';
import type { AccountFigures, MeasurableChannel } from '#shared/contracts';
import type { Database } from '#shared/database';
import { engagementOf, mergeFigures, POST_COUNTS } from '../figures/index.js';
import { readStoredDays, type StoredDay } from './channel-metrics.queries.js';
import { upsertDays } from './channel-metrics.store.js';

const ACCOUNT_COUNTS = [...POST_COUNTS, 'followers', 'following'] as const;

export interface IncomingDay extends Partial<AccountFigures> {
  date: string;
  warnings?: string[];
}

/**
 * Stores a channel's days. A figure that is missing now keeps its stored value, and a day whose
 * figures have not changed is not written. The lock keeps two writers from merging with the same
 * old row, which would lose one writer's figures.
 */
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

  await upsertDays(tx, channel, rows);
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
