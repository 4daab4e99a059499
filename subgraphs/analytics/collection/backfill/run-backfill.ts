import type { Result } from 'neverthrow';
import { z } from 'zod';
import {
  type MeasurableChannel,
  publishedDeliveriesOfChannel,
  type Setback,
} from '#shared/contracts';
import { COMPANY, type Database, jsonb, type Sql, sql } from '#shared/database';
import { required } from '#shared/errors';
import { defineJob, enqueue, OUTBOUND_LANE } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { outdateBestTimes } from '../../best-times/stored-best-times.js';
import { findChannel } from '../../channels.js';
import { addDays } from '../../days.js';
import { collectDay } from '../accounts/collect-day.js';
import { readLiveMetrics, storeSnapshot } from '../posts/snapshots.js';
import { COLLECTION_PRIORITY } from '../priority.js';
import {
  isSkippable,
  NO_SETBACKS,
  retryAfter,
  setbackCountsSchema,
  shouldGiveWay,
} from '../setbacks.js';
import { backfillById, type BackfillRow } from './backfill.queries.js';

const MAX_WARNINGS = 50;

const orderSchema = z.object({ id: z.string(), setbacks: setbackCountsSchema });
type BackfillOrder = z.infer<typeof orderSchema>;

export const backfillJob = defineJob('backfill-analytics', orderSchema, { lane: OUTBOUND_LANE });

/** One day or one post, fetched. */
interface Step {
  subject: string;
  outcome: Result<unknown, Setback>;
  /** The assignments that count it as done. */
  progress: Sql;
}

export function continueBackfill(tx: Database, order: BackfillOrder, runAt?: Date): Promise<void> {
  return enqueue(tx, backfillJob, order, { runAt, key: order.id, priority: COLLECTION_PRIORITY });
}

/** Takes one step and leaves the next to a new job, so that a restart or a cancel loses nothing. */
export async function runBackfill(
  context: Context,
  { id, setbacks }: BackfillOrder,
): Promise<void> {
  const backfill = await backfillById(context, id);
  if (!backfill || backfill.endedAt) return;
  const channel = required(
    (await findChannel(context, backfill.channel.id)).unwrapOr(null),
    'the channel',
  );
  const manner = { givesWay: shouldGiveWay(setbacks) };
  const step =
    backfill.daysDone < backfill.dayCount
      ? await fetchNextDay(context, backfill, channel, manner)
      : await fetchNextPost(context, backfill, manner);

  const setback = step?.outcome.isErr() ? step.outcome.error : null;
  const retry = setback && retryAfter(setback, setbacks);
  if (setback)
    context.log.warn(
      { backfillId: id, setback, retryAt: retry?.runAt },
      'A step of a backfill got no figures.',
    );

  await context.db.atomically(async (tx) => {
    if (retry) {
      await update(tx, backfill, sql`status = 'WAITING', resumes_at = ${retry.runAt}`);
      await continueBackfill(tx, { id, setbacks: retry.setbacks }, retry.runAt);
    } else if (step && (!setback || isSkippable(setback))) {
      const refusal = setback ? [`${step.subject}: ${setback.message}`] : [];
      const warnings = [...backfill.warnings, ...refusal].slice(0, MAX_WARNINGS);
      const isCounted = await update(
        tx,
        backfill,
        sql`${step.progress}, status = 'RUNNING', resumes_at = null, warnings = ${jsonb(warnings)}`,
      );
      // A cancel may have overtaken this step, and missed its post.
      if (!isCounted) await outdateBestTimes(tx, channel.platform);
      await continueBackfill(tx, { id, setbacks: NO_SETBACKS });
    } else {
      const end = setback
        ? sql`status = 'FAILED', failure = ${setback.message}`
        : sql`status = 'DONE', post_count = posts_done`;
      await update(tx, backfill, sql`${end}, resumes_at = null, ended_at = now()`);
      if (backfill.postsDone > 0) await outdateBestTimes(tx, channel.platform);
    }
  });
}

/** Newest first: those are the days that a platform is sure to have kept. */
async function fetchNextDay(
  context: Context,
  { to, daysDone }: BackfillRow,
  channel: MeasurableChannel,
  manner: { givesWay: boolean },
): Promise<Step> {
  const day = addDays(to, -daysDone);
  const outcome = await collectDay(context, channel, day, manner);
  return { subject: day, outcome, progress: sql`days_done = days_done + 1` };
}

/** Raises no spike: news of an old post is no news. */
async function fetchNextPost(
  context: Context,
  { channel, from, to, lastDeliveryId }: BackfillRow,
  manner: { givesWay: boolean },
): Promise<Step | null> {
  const page = { channelId: channel.id, from, to, after: lastDeliveryId, limit: 1 };
  const {
    deliveries: [delivery],
    remaining,
  } = await context.ask(publishedDeliveriesOfChannel, page);
  if (!delivery) return null;

  const outcome = await readLiveMetrics(context, delivery, manner);
  if (outcome.isOk())
    await context.db.atomically((tx) => storeSnapshot(tx, delivery, 'ON_DEMAND', outcome.value));
  return {
    subject: `Post ${delivery.postId}`,
    outcome,
    progress: sql`posts_done = posts_done + 1, post_count = posts_done + ${remaining}, last_delivery_id = ${delivery.id}`,
  };
}

/** Does nothing if it was canceled meanwhile, or another run of the job took the same step. */
async function update(
  tx: Database,
  { id, daysDone, postsDone }: BackfillRow,
  assignments: Sql,
): Promise<boolean> {
  const updated = await tx.execute(sql`
    update analytics.backfill set ${assignments}
    where company_id = ${COMPANY} and id = ${id} and ended_at is null
      and days_done = ${daysDone} and posts_done = ${postsDone}`);
  return updated > 0;
}
