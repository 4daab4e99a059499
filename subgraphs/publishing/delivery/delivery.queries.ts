import { COMPANY, type Database, loaderOfMany, loaderOfOne, sql } from '#shared/database';
import type { Attempt, StepState } from './delivery-state.js';
import type { Delivery } from './delivery.types.js';

export type DeliveryRow = Delivery & { postId: string; channelId: string };

const COLUMNS = sql`id, post_id, channel_id, status, external_id, url, published_at, failure,
  warning, next_attempt_at, wait_reason`;

export function deliveriesByIds(db: Database, ids: string[]): Promise<DeliveryRow[]> {
  return db.rows(
    sql`select ${COLUMNS} from publishing.delivery where company_id = ${COMPANY} and id = any(${ids})`,
  );
}

export const deliveryById = loaderOfOne(deliveriesByIds, (delivery) => delivery.id);

export const deliveriesOfPost = loaderOfMany(
  (db, postIds) =>
    db.rows<DeliveryRow>(sql`
      select ${COLUMNS} from publishing.delivery
      where company_id = ${COMPANY} and post_id = any(${postIds}) order by position`),
  (delivery) => delivery.postId,
);

/** Apart from the rest, since it is large and seldom asked for. */
export const historyOfDelivery = loaderOfOne(
  (db, ids) =>
    db.rows<{ id: string; steps: StepState[]; attempts: Attempt[] }>(sql`
      select id, steps, attempts from publishing.delivery where company_id = ${COMPANY} and id = any(${ids})`),
  (history) => history.id,
);
