import { z } from 'zod';
import { activeChannelsOfAllCompanies, type MeasurableChannel } from '#shared/contracts';
import { COMPANY, type Database, jsonb, sql } from '#shared/database';
import { defineJob, enqueueAll, type JobRequest, jobRequest, OUTBOUND_LANE } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { findChannel } from '../../channels.js';
import { addDays, dayOf, daysOf, yesterday } from '../../days.js';
import { COLLECTION_PRIORITY } from '../priority.js';
import {
  isSkippable,
  NO_SETBACKS,
  retryAfter,
  setbackCountsSchema,
  shouldGiveWay,
} from '../setbacks.js';
import { dailyCollectionOf } from './channel-metrics.queries.js';
import type { DailyCollection } from './channel-metrics.types.js';
import { collectDay } from './collect-day.js';

/** Most platforms keep no more. */
export const MAX_CATCH_UP_DAYS = 90;
/** Platforms settle a day's figures for up to 48 hours. */
const SETTLING_DAYS = 2;

const orderSchema = z.object({
  channelId: z.string(),
  /** The run's own day. */
  through: z.iso.date(),
  /** Where a run that was put off goes on. Days go newest first, as the follower count cannot wait. */
  nextDay: z.iso.date(),
  setbacks: setbackCountsSchema,
  /** Of the days that it skipped before it was put off. */
  warnings: z.array(z.string()).optional(),
});
type DaysOrder = z.infer<typeof orderSchema>;

export const dailyRunJob = defineJob('collect-accounts', z.object({}));
export const collectDaysJob = defineJob('collect-account-days', orderSchema, {
  lane: OUTBOUND_LANE,
});

/** One job for each channel, so that none can hold up another. */
export async function startDailyRun(context: Context): Promise<void> {
  const through = yesterday();
  let after: string | null = null;
  do {
    const channels: { id: string; companyId: string }[] = await context.ask(
      activeChannelsOfAllCompanies,
      { after },
    );
    const requests = channels.map(({ id, companyId }) =>
      daysRequest(
        { channelId: id, through, nextDay: through, setbacks: NO_SETBACKS },
        { companyId },
      ),
    );
    await enqueueAll(context.db, requests);
    after = channels.at(-1)?.id ?? null;
  } while (after !== null);
}

export async function collectDays(context: Context, order: DaysOrder): Promise<void> {
  const { channelId, through, nextDay } = order;
  const channel = await findChannel(context, channelId);
  if (channel.isErr()) return;
  const collectedThrough = (await dailyCollectionOf(context, channelId))?.collectedThrough ?? null;
  const from = firstDueDay(channel.value, collectedThrough, through);

  const warnings = [...(order.warnings ?? [])];
  let { setbacks } = order;
  for (const day of daysOf({ from, to: nextDay }).reverse()) {
    const collected = await collectDay(context, channel.value, day, {
      givesWay: shouldGiveWay(setbacks),
    });
    if (collected.isOk()) {
      setbacks = NO_SETBACKS;
      continue;
    }
    const setback = collected.error;
    const retry = retryAfter(setback, setbacks);
    const warning = `${day}: ${setback.message}`;
    context.log.warn(
      { channelId, day, setback, retryAt: retry?.runAt },
      "A channel's day could not be collected.",
    );
    if (!retry && isSkippable(setback)) {
      warnings.push(warning);
      setbacks = NO_SETBACKS;
      continue;
    }

    // Without a retry, the next daily run makes these days up.
    return context.db.atomically(async (tx) => {
      await recordRun(tx, channelId, {
        collectedThrough,
        resumesAt: retry?.runAt ?? null,
        warnings: [...warnings, warning],
      });
      if (!retry) return;
      await enqueueAll(tx, [
        daysRequest(
          { ...order, nextDay: day, setbacks: retry.setbacks, warnings },
          { runAt: retry.runAt },
        ),
      ]);
    });
  }
  await recordRun(context.db, channelId, { collectedThrough: through, resumesAt: null, warnings });
}

/** Goes back over every day that was missed, and over those that had not settled when last read. */
function firstDueDay(
  { connectedAt }: MeasurableChannel,
  collectedThrough: string | null,
  through: string,
): string {
  const usual = addDays(through, -SETTLING_DAYS);
  const unsettled =
    collectedThrough === null
      ? dayOf(Date.parse(connectedAt))
      : addDays(collectedThrough, 1 - SETTLING_DAYS);
  const oldest = addDays(through, 1 - MAX_CATCH_UP_DAYS);
  if (unsettled >= usual) return usual;
  return unsettled < oldest ? oldest : unsettled;
}

function daysRequest(
  order: DaysOrder,
  options: Pick<JobRequest, 'companyId' | 'runAt'>,
): JobRequest {
  return jobRequest(collectDaysJob, order, {
    ...options,
    key: `${order.channelId}:${order.through}`,
    priority: COLLECTION_PRIORITY,
  });
}

async function recordRun(
  db: Database,
  channelId: string,
  { collectedThrough, resumesAt, warnings }: Omit<DailyCollection, 'lastRunAt'>,
): Promise<void> {
  await db.execute(sql`
    insert into analytics.daily_collection as run
      (company_id, channel_id, collected_through, last_run_at, resumes_at, warnings)
    values (${COMPANY}, ${channelId}, ${collectedThrough}, now(), ${resumesAt}, ${jsonb(warnings)})
    on conflict (channel_id) do update set
      collected_through = greatest(run.collected_through, excluded.collected_through),
      last_run_at = excluded.last_run_at, resumes_at = excluded.resumes_at, warnings = excluded.warnings`);
}
