import type { PublishedDelivery } from '#shared/contracts';
import { columnNamesOf, COMPANY, type Database, jsonb, newId, sql } from '#shared/database';
import { ACTIVITY_PROPERTIES, type ActivityEntity, activityFrom } from '../../figures/index.js';
import { MetricsSnapshotEntity, type Occasion } from './snapshot.entity.js';

const MAX_ON_DEMAND_SNAPSHOTS = 50;

const COLUMN_NAMES = columnNamesOf(MetricsSnapshotEntity, [
  'id',
  'companyId',
  'postId',
  'deliveryId',
  'occasion',
  ...ACTIVITY_PROPERTIES,
]);

/** Does nothing if another run of the same job has already stored this scheduled snapshot. */
export async function insertSnapshot(
  tx: Database,
  delivery: PublishedDelivery,
  occasion: Occasion,
  activity: ActivityEntity,
): Promise<void> {
  await tx.execute(sql`
    insert into analytics.snapshot (${COLUMN_NAMES})
    select ${newId()}, ${COMPANY}, ${delivery.postId}, ${delivery.id}, ${occasion}, activity.*
    from ${activityFrom(jsonb(activity))} as activity
    on conflict do nothing`);
}

export async function deleteOldestOnDemand(tx: Database, deliveryId: string): Promise<void> {
  await tx.execute(sql`
    delete from analytics.snapshot where company_id = ${COMPANY} and id in (
      select id from analytics.snapshot
      where company_id = ${COMPANY} and delivery_id = ${deliveryId} and occasion = 'ON_DEMAND'
      order by id desc offset ${MAX_ON_DEMAND_SNAPSHOTS})`);
}
