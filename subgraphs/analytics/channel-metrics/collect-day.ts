import { err, ok, type Result } from 'neverthrow';
import { type MeasurableChannel, measureAccount, type MeasurementError } from '#shared/contracts';
import type { Context } from '#shared/runtime';
import { yesterday } from '../days/index.js';
import { readStoredDays } from './channel-metrics.queries.js';
import { saveDays } from './save-days.js';

/**
 * Reads and stores one day of one channel.
 *
 * Most platforms give only the present follower count, whichever day is asked for. If Crier stored
 * that count under every day that it collects, it would invent a flat history. So the count is
 * stored only under yesterday, and only at the first reading, which is the closest to that day's
 * end.
 */
export async function collectDay(
  context: Context,
  channel: MeasurableChannel,
  date: string,
  { givesWay }: { givesWay: boolean },
): Promise<Result<void, MeasurementError>> {
  const { id: channelId, accountHistory } = channel;
  const stored = (await readStoredDays(context.db, channelId, [date])).get(date);
  const takesPresentCounts = date === yesterday() && stored?.followers == null;
  if (accountHistory === 'none' && !takesPresentCounts) return ok();

  const measured = await context.ask(measureAccount, { channelId, day: date, givesWay });
  if ('setback' in measured) return err(measured.setback);

  const { followers, following, ...activity } = measured.figures;
  const audience = accountHistory === 'full' || takesPresentCounts ? { followers, following } : {};
  const day = { date, ...activity, ...audience, warnings: measured.warnings };
  await context.db.atomically((tx) => saveDays(tx, channel, [day]));
  return ok();
}
