import { err, ok, type Result } from 'neverthrow';
import { publishedDeliveriesOfPost, type PublishedDelivery } from '#shared/contracts';
import { ConflictError, isId, NotFoundError, required } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { errorOfSetback, type SetbackError } from '../setbacks.js';
import { announceSpike } from './announce-spike.js';
import { latestOfPost } from './post-metrics.queries.js';
import type { PostMetrics } from './post-metrics.types.js';
import { readLiveMetrics, storeSnapshot } from './snapshots.js';
import { sumMetrics } from './sum-metrics.js';

type OnDemand<Value> = Promise<Result<Value, NotFoundError | SetbackError>>;

interface Readings {
  answered: { delivery: PublishedDelivery; metrics: PostMetrics }[];
  /** A line for each channel that gave no figures. */
  failures: string[];
}

export async function livePostMetrics(
  context: MemberContext,
  postId: string,
): OnDemand<PostMetrics> {
  const readings = await readDeliveries(context, postId);
  return readings.map(({ answered, failures }) =>
    sumWith(
      failures,
      answered.map(({ metrics }) => metrics),
    ),
  );
}

export async function syncPostMetrics(
  context: MemberContext,
  postId: string,
): OnDemand<PostMetrics> {
  const readings = await readDeliveries(context, postId);
  if (readings.isErr()) return err(readings.error);

  for (const { delivery, metrics } of readings.value.answered) {
    await context.db.atomically(async (tx) => {
      await storeSnapshot(tx, delivery, 'ON_DEMAND', metrics);
      await announceSpike(tx, delivery);
    });
  }
  return ok(sumWith(readings.value.failures, await latestOfPost(context, postId)));
}

/** One channel's failure costs only its own figures. It is an error only if no channel answers. */
async function readDeliveries(context: MemberContext, postId: string): OnDemand<Readings> {
  const deliveries = isId(postId) ? await context.ask(publishedDeliveriesOfPost, { postId }) : null;
  if (!deliveries) return err(new NotFoundError('Post', 'postId'));
  if (deliveries.length === 0) {
    return err(
      new ConflictError(
        'NOT_PUBLISHED',
        'This post is not live under a known id on any channel, so it has no figures yet.',
      ),
    );
  }

  const outcomes = await Promise.all(
    deliveries.map(async (delivery) => ({
      delivery,
      read: await readLiveMetrics(context, delivery, { givesWay: false }),
    })),
  );
  const answered = outcomes.flatMap(({ delivery, read }) =>
    read.isOk() ? [{ delivery, metrics: read.value }] : [],
  );
  const failed = outcomes.flatMap(({ delivery: { channel }, read }) =>
    read.isErr() ? [{ channel, setback: read.error }] : [],
  );
  if (failed[0] && answered.length === 0)
    return err(errorOfSetback(failed[0].channel.platform, failed[0].setback));
  return ok({
    answered,
    failures: failed.map(
      ({ channel, setback }) => `${channel.handle} gave no figures. ${setback.message}`,
    ),
  });
}

function sumWith(failures: string[], deliveries: PostMetrics[]): PostMetrics {
  const sum: Readonly<PostMetrics> = required(sumMetrics(deliveries), 'figures of a delivery');
  return { ...sum, warnings: [...failures, ...sum.warnings] };
}
