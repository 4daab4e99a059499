import {
  columnsOf,
  COMPANY,
  type Database,
  loaderOfMany,
  loaderOfOne,
  type RowOf,
  sql,
} from '#shared/database';
import { DeliveryEntity } from './delivery.entity.js';

const COLUMNS = columnsOf(DeliveryEntity, [
  'id',
  'postId',
  'channelId',
  'status',
  'externalId',
  'url',
  'publishedAt',
  'failure',
  'warning',
  'nextAttemptAt',
  'waitReason',
]);

export type DeliveryRow = RowOf<typeof COLUMNS>;

export function deliveriesByIds(db: Database, ids: string[]): Promise<DeliveryRow[]> {
  return db.rows(
    sql`select ${COLUMNS} from publishing.delivery where company_id = ${COMPANY} and id = any(${ids})`,
  );
}

export const deliveryById = loaderOfOne(deliveriesByIds, (delivery) => delivery.id);

export const deliveriesOfPost = loaderOfMany(
  (db, postIds) =>
    db.rows(sql`
      select ${COLUMNS} from publishing.delivery
      where company_id = ${COMPANY} and post_id = any(${postIds}) order by position`),
  (delivery) => delivery.postId,
);

/** Loaded apart from the rest, since it is large and seldom asked for. */
export const historyOfDelivery = loaderOfOne(
  (db, ids) => db.em.find(DeliveryEntity, ids, { fields: ['steps', 'attempts'] }),
  (delivery) => delivery.id,
);

export const attachmentsOfDelivery = loaderOfOne(
  (db, ids) => db.em.find(DeliveryEntity, ids, { fields: ['attachments'] }),
  (delivery) => delivery.id,
);
