import { COMPANY, loaderOfMany, loaderOfOne, sql } from '#shared/database';
import { ACTIVITY_COLUMNS } from '../activity-columns.js';
import type { MetricsSnapshot, PostMetrics } from './post-metrics.types.js';

/** One row for each of the post's deliveries that has figures. */
export const latestOfPost = loaderOfMany(
  (db, ids) =>
    db.rows<PostMetrics & { postId: string }>(sql`
      select post_id, ${ACTIVITY_COLUMNS} from analytics.post
      where company_id = ${COMPANY} and post_id = any(${ids})`),
  ({ postId }) => postId,
);

export const latestOfDelivery = loaderOfOne(
  (db, ids) =>
    db.rows<PostMetrics & { deliveryId: string }>(sql`
      select delivery_id, ${ACTIVITY_COLUMNS} from analytics.post
      where company_id = ${COMPANY} and delivery_id = any(${ids})`),
  ({ deliveryId }) => deliveryId,
);

const SNAPSHOT_COLUMNS = sql`occasion, json_build_object('id', delivery_id) as delivery, ${ACTIVITY_COLUMNS}`;

export const snapshotsOfPost = loaderOfMany(
  (db, ids) =>
    db.rows<MetricsSnapshot & { postId: string }>(sql`
      select post_id, ${SNAPSHOT_COLUMNS} from analytics.snapshot
      where company_id = ${COMPANY} and post_id = any(${ids}) order by id`),
  ({ postId }) => postId,
);

export const snapshotsOfDelivery = loaderOfMany(
  (db, ids) =>
    db.rows<MetricsSnapshot>(sql`
      select ${SNAPSHOT_COLUMNS} from analytics.snapshot
      where company_id = ${COMPANY} and delivery_id = any(${ids}) order by id`),
  ({ delivery }) => delivery.id,
);
