import { err, ok, type Result } from 'neverthrow';
import { measureDelivery, type PublishedDelivery, type Setback } from '#shared/contracts';
import { COMPANY, type Database, jsonb, newId, sql } from '#shared/database';
import type { Context } from '#shared/runtime';
import { engagementOf, POST_COUNTS } from '../../figures.js';
import { ACTIVITY_COLUMNS, ACTIVITY_RECORD } from '../activity-columns.js';
import type { Occasion, PostMetrics } from './post-metrics.types.js';
import { savePosts } from './save-posts.js';

const MAX_ON_DEMAND_SNAPSHOTS = 50;

/** Asks the platform, and stores nothing. */
export async function readLiveMetrics(
  context: Context,
  { id, channel }: PublishedDelivery,
  { givesWay }: { givesWay: boolean },
): Promise<Result<PostMetrics, Setback>> {
  const measured = await context.ask(measureDelivery, { deliveryId: id, givesWay });
  if ('setback' in measured) return err(measured.setback);
  const { figures, warnings } = measured;
  return ok({
    ...figures,
    ...engagementOf(figures, channel.engagementParts),
    warnings,
    isSimulated: channel.isSimulated,
    collectedAt: new Date(),
  });
}

/** Makes these a delivery's latest figures, and adds them to its history. */
export async function storeSnapshot(
  tx: Database,
  delivery: PublishedDelivery,
  occasion: Occasion,
  metrics: Readonly<PostMetrics>,
): Promise<void> {
  const { id: deliveryId, postId, channel, externalId, contentType, text, url } = delivery;
  const publishedAt = new Date(delivery.publishedAt);
  await savePosts(tx, channel, [
    { ...metrics, externalId, publishedAt, postId, deliveryId, contentType, text, url },
  ]);
  if (occasion === 'ON_DEMAND' && (await repeatsLastSnapshot(tx, deliveryId, metrics))) return;

  await tx.execute(sql`
    insert into analytics.snapshot (id, company_id, post_id, delivery_id, occasion, ${ACTIVITY_COLUMNS})
    select ${newId()}, ${COMPANY}, ${postId}, ${deliveryId}, ${occasion}, *
    from jsonb_to_record(${jsonb(metrics)}) as fields (${ACTIVITY_RECORD})
    on conflict do nothing`);
  if (occasion === 'ON_DEMAND') await forgetOldestOnDemand(tx, deliveryId);
}

async function repeatsLastSnapshot(
  tx: Database,
  deliveryId: string,
  metrics: PostMetrics,
): Promise<boolean> {
  const last = await tx.row<PostMetrics>(sql`
    select ${ACTIVITY_COLUMNS} from analytics.snapshot
    where company_id = ${COMPANY} and delivery_id = ${deliveryId} order by id desc limit 1`);
  return last !== null && POST_COUNTS.every((name) => last[name] === metrics[name]);
}

async function forgetOldestOnDemand(tx: Database, deliveryId: string): Promise<void> {
  await tx.execute(sql`
    delete from analytics.snapshot where company_id = ${COMPANY} and id in (
      select id from analytics.snapshot
      where company_id = ${COMPANY} and delivery_id = ${deliveryId} and occasion = 'ON_DEMAND'
      order by id desc offset ${MAX_ON_DEMAND_SNAPSHOTS})`);
}
