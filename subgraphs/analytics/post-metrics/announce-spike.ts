import { engagementSpiked, type PublishedDelivery } from '#shared/contracts';
import type { Database } from '#shared/database';
import { emit } from '#shared/jobs';
import { claimSpike } from './post-metrics.store.js';

/** Emits an event the first time that a delivery does far better than is usual for its channel. */
export async function announceSpike(tx: Database, delivery: PublishedDelivery): Promise<void> {
  const spike = await claimSpike(tx, delivery);
  if (!spike) return;
  const { id, postId, channel } = delivery;
  await emit(tx, engagementSpiked, {
    postId,
    deliveryId: id,
    channelId: channel.id,
    platform: channel.platform,
    ...spike,
  });
}
