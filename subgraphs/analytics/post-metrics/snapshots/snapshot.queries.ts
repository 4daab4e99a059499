import type { PostFigures } from '#shared/contracts';
import { type Database, loaderOfMany } from '#shared/database';
import { POST_COUNTS } from '../../figures/index.js';
import { MetricsSnapshotEntity, type Occasion } from './snapshot.entity.js';

export const snapshotsOfPost = loaderOfMany(
  (db, ids) => db.em.find(MetricsSnapshotEntity, { postId: ids }, { orderBy: { id: 'asc' } }),
  ({ postId }) => postId,
);

export const snapshotsOfDelivery = loaderOfMany(
  (db, ids) => db.em.find(MetricsSnapshotEntity, { deliveryId: ids }, { orderBy: { id: 'asc' } }),
  ({ deliveryId }) => deliveryId,
);

export function findLastCounts(db: Database, deliveryId: string): Promise<PostFigures | null> {
  return db.em.findOne(
    MetricsSnapshotEntity,
    { deliveryId },
    { fields: POST_COUNTS, orderBy: { id: 'desc' } },
  );
}

export async function hasSnapshot(
  db: Database,
  deliveryId: string,
  occasion: Occasion,
): Promise<boolean> {
  return (await db.em.count(MetricsSnapshotEntity, { deliveryId, occasion })) > 0;
}
