import { z } from 'zod';
import { publishedDeliveriesOfPost } from '#shared/contracts';
import {
  defineJob,
  type EmittedEvent,
  enqueueAll,
  type JobRequest,
  jobRequest,
  OUTBOUND_LANE,
} from '#shared/jobs';
import type { Context } from '#shared/runtime';
import {
  COLLECTION_PRIORITY,
  NO_RETRIES,
  retryAfter,
  retryCountsSchema,
  shouldGiveWay,
} from '../../collection/index.js';
import { announceSpike } from '../announce-spike.js';
import { SCHEDULED_OCCASIONS, type ScheduledOccasion } from './snapshot.entity.js';
import { hasSnapshot } from './snapshot.queries.js';
import { readLiveMetrics, storeSnapshot } from './store-snapshot.js';

const HOUR_MS = 3_600_000;

/**
 * When each snapshot may be taken, in hours after publishing. A window closes when the next one
 * opens, because a snapshot that late would have a misleading label.
 */
const WINDOWS: Record<ScheduledOccasion, { opens: number; closes: number }> = {
  AFTER_1_HOUR: { opens: 1, closes: 24 },
  AFTER_24_HOURS: { opens: 24, closes: 168 },
  AFTER_7_DAYS: { opens: 168, closes: Infinity },
};

const payloadSchema = z.object({
  postId: z.string(),
  deliveryId: z.string(),
  occasion: z.enum(SCHEDULED_OCCASIONS),
  setbacks: retryCountsSchema,
});
type SnapshotPayload = z.infer<typeof payloadSchema>;

export const snapshotJob = defineJob('snapshot-post', payloadSchema, { lane: OUTBOUND_LANE });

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
      { postId, deliveryId, occasion, setbacks: NO_RETRIES },
      hoursAfter(publishedAt, WINDOWS[occasion].opens),
    ),
  );
  await enqueueAll(db, requests);
}

export async function takeScheduledSnapshot(
  context: Context,
  payload: SnapshotPayload,
): Promise<void> {
  const { postId, deliveryId, occasion, setbacks } = payload;
  const deliveries = await context.ask(publishedDeliveriesOfPost, { postId });
  const delivery = deliveries?.find(({ id }) => id === deliveryId);
  if (!delivery || (await hasSnapshot(context.db, deliveryId, occasion))) return;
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
      snapshotRequest({ ...payload, setbacks: retry.counts }, retry.runAt),
    ]);
}

function snapshotRequest(payload: SnapshotPayload, runAt: Date): JobRequest {
  return jobRequest(snapshotJob, payload, {
    runAt,
    key: `${payload.deliveryId}:${payload.occasion}`,
    priority: COLLECTION_PRIORITY,
  });
}

function hoursAfter(time: string, hours: number): Date {
  return new Date(Date.parse(time) + hours * HOUR_MS);
}
