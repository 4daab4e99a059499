import type { Platform } from '#shared/contracts';
import { COMPANY, type Database, jsonb, newId, sql } from '#shared/database';
import { deliveryFailed, deliveryPublished, deliveryUnconfirmed } from '#shared/events';
import { emit } from '#shared/jobs';
import { statusOfDeliveries } from '../posts/post-status.js';
import type { DeliveryStatus, Next } from './delivery-state.js';

export interface EndedDelivery {
  id: string;
  postId: string;
  channelId: string;
  platform: Platform;
  externalId: string | null;
  url: string | null;
  publishedAt: Date | null;
}

/** Taken before any of the post's deliveries is written, so that two ending at once see each other. */
export async function lockPostOfDelivery(tx: Database, postId: string): Promise<void> {
  await tx.execute(
    sql`select from publishing.post where company_id = ${COMPANY} and id = ${postId} for no key update`,
  );
}

/** All that follows from a delivery's end, in its transaction: post status, dead letter and event. */
export async function announceEnd(
  tx: Database,
  delivery: EndedDelivery,
  end: Extract<Next, { kind: 'end' }>,
): Promise<void> {
  const { id: deliveryId, postId, channelId, platform, externalId, url, publishedAt } = delivery;
  const about = { postId, deliveryId, channelId, platform };
  await updatePostStatus(tx, postId);

  if (end.status === 'PUBLISHED') {
    const when = (publishedAt ?? new Date()).toISOString();
    await emit(tx, deliveryPublished, {
      ...about,
      externalId,
      url,
      publishedAt: when,
      warning: end.warning,
    });
    return;
  }
  await tx.execute(sql`
    insert into publishing.dead_letter (id, company_id, post_id, delivery_id, failure)
    values (${newId()}, ${COMPANY}, ${postId}, ${deliveryId}, ${jsonb(end.failure)})`);
  await emit(tx, end.status === 'FAILED' ? deliveryFailed : deliveryUnconfirmed, {
    ...about,
    failure: end.failure,
  });
}

export async function updatePostStatus(tx: Database, postId: string): Promise<void> {
  const deliveries = await tx.rows<{ status: DeliveryStatus }>(sql`
    select status from publishing.delivery where company_id = ${COMPANY} and post_id = ${postId}`);
  const status = statusOfDeliveries(deliveries.map((delivery) => delivery.status));
  await tx.execute(sql`
    update publishing.post set status = ${status}, updated_at = now()
    where company_id = ${COMPANY} and id = ${postId} and status <> ${status}`);
}
