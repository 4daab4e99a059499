import { z } from 'zod';
import { publishedDeliveriesOfPost } from '#shared/contracts';
import { COMPANY, type Database, sql } from '#shared/database';
import {
  defineJob,
  type EmittedEvent,
  enqueueAll,
  type JobRequest,
  jobRequest,
  OUTBOUND_LANE,
} from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { COLLECTION_PRIORITY } from '../priority.js';
import { NO_SETBACKS, retryAfter, setbackCountsSchema, shouldGiveWay } from '../setbacks.js';
import { announceSpike } from './announce-spike.js';
import { SCHEDULED_OCCASIONS, type ScheduledOccasion } from './post-metrics.types.js';
import { readLiveMetrics, storeSnapshot } from './snapshots.js';

const HOUR_MS = 3_600_000;

/** In hours after publishing. Once the next one is due, a late snapshot would only be mislabelled. */
const WINDOWS: Record<ScheduledOccasion, { opens: number; closes: number }> = {
  AFTER_1_HOUR: { opens: 1, closes: 24 },
  AFTER_24_HOURS: { opens: 24, closes: 168 },
  AFTER_7_DAYS: { opens: 168, closes: Infinity },
};

const orderSchema = z.object({
  postId: z.string(),
  deliveryId: z.string(),
  occasion: z.enum(SCHEDULED_OCCASIONS),
  setbacks: setbackCountsSchema,
});
type SnapshotOrder = z.infer<typeof orderSchema>;

export const snapshotJob = defineJob('snapshot-post', orderSchema, { lane: OUTBOUND_LANE });

export async function scheduleSnapshots(
  { db }: Context,
  {
    data: { postId, deliveryId, externalId, publishedAt },
  }: EmittedEvent<{
    postId: string;
    deliveryId: string;
    externalId: string | null;
    publishedAt: string;
  }>,
): Promise<void> {
  if (externalId === null) return;
  const requests = SCHEDULED_OCCASIONS.map((occasion) =>
    snapshotRequest(
      { postId, deliveryId, occasion, setbacks: NO_SETBACKS },
      hoursAfter(publishedAt, WINDOWS[occasion].opens),
    ),
  );
  await enqueueAll(db, requests);
}

export async function takeScheduledSnapshot(context: Context, order: SnapshotOrder): Promise<void> {
  const { postId, deliveryId, occasion, setbacks } = order;
  const deliveries = await context.ask(publishedDeliveriesOfPost, { postId });
  const delivery = deliveries?.find(({ id }) => id === deliveryId);
  if (!delivery || (await isTaken(context.db, order))) return;
  if (Date.now() - Date.parse(delivery.publishedAt) >= WINDOWS[occasion].closes * HOUR_MS) return;

  const read = await readLiveMetrics(context, delivery, { givesWay: shouldGiveWay(setbacks) });
  if (read.isOk()) {
    await context.db.atomically(async (tx) => {
      await storeSnapshot(tx, delivery, occasion, read.value);
      await announceSpike(tx, delivery);
    });
    return;
  }
  const retry = retryAfter(read.error, setbacks);
  context.log.warn(
    { deliveryId, occasion, setback: read.error, retryAt: retry?.runAt },
    retry ? 'A snapshot of a post is put off.' : 'A snapshot of a post could not be taken.',
  );
  if (retry)
    await enqueueAll(context.db, [
      snapshotRequest({ ...order, setbacks: retry.setbacks }, retry.runAt),
    ]);
}

function snapshotRequest(order: SnapshotOrder, runAt: Date): JobRequest {
  return jobRequest(snapshotJob, order, {
    runAt,
    key: `${order.deliveryId}:${order.occasion}`,
    priority: COLLECTION_PRIORITY,
  });
}

function hoursAfter(time: string, hours: number): Date {
  return new Date(Date.parse(time) + hours * HOUR_MS);
}

async function isTaken(db: Database, { deliveryId, occasion }: SnapshotOrder): Promise<boolean> {
  const taken = await db.row(sql`
    select from analytics.snapshot
    where company_id = ${COMPANY} and delivery_id = ${deliveryId} and occasion = ${occasion}`);
  return taken !== null;
}
