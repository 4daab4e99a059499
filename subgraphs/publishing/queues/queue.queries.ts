import { z } from 'zod';
import { COMPANY, type Database, given, loaderOfOne, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate, paginateBy } from '#shared/graphql';
import { UNSENT_STATUSES } from '../posts/index.js';
import type { Queue, QueueItem } from './queue.types.js';

export const QUEUE_COLUMNS = sql`queue.id, queue.name, queue.channel_ids, queue.time_zone, queue.slots,
  queue.is_active, queue.created_at`;

/**
 * An item counts only while its post is unsent and has the time that the queue gave it, so that
 * posts need know nothing of queues. The rows of other items go when their queue is next locked.
 */
export const IS_QUEUED = sql`post.id = item.post_id and post.status = any(${UNSENT_STATUSES})
  and post.scheduled_at is not distinct from item.occurrence_at`;

/** Rows named `item` and `post`. */
export const QUEUED_ITEMS = sql`publishing.queue_item item
  join publishing.post on post.company_id = ${COMPANY} and item.company_id = ${COMPANY} and ${IS_QUEUED}`;

export const ITEM_ORDER = sql`item.occurrence_at nulls last, item.sequence`;

export const queueById = loaderOfOne(
  (db, ids) =>
    db.rows<Queue>(
      sql`select ${QUEUE_COLUMNS} from publishing.queue where company_id = ${COMPANY} and id = any(${ids})`,
    ),
  (queue) => queue.id,
);

export const queueOfPost = loaderOfOne(
  (db, postIds) =>
    db.rows<Queue & { postId: string }>(sql`
      select ${QUEUE_COLUMNS}, item.post_id from ${QUEUED_ITEMS}
      join publishing.queue on queue.company_id = ${COMPANY} and queue.id = item.queue_id
      where item.post_id = any(${postIds})`),
  (queue) => queue.postId,
);

export const itemCountOfQueue = loaderOfOne(
  (db, ids) =>
    db.rows<{ queueId: string; count: number }>(
      sql`select item.queue_id, count(*) from ${QUEUED_ITEMS} where item.queue_id = any(${ids}) group by 1`,
    ),
  (row) => row.queueId,
);

export function listQueues(db: Database, page: PageArgs): PageResult<Queue> {
  return paginate(page, ({ limit, after }) =>
    db.rows<Queue>(sql`
      select ${QUEUE_COLUMNS} from publishing.queue
      where company_id = ${COMPANY} ${given(after, (id) => sql`and id > ${id}`)} order by id limit ${limit}`),
  );
}

export function listItems(db: Database, queueId: string, page: PageArgs): PageResult<QueueItem> {
  const order = { schema: z.int().min(0), positionOf: (item: QueueItem) => item.position };
  return paginateBy(order, page, ({ limit, after }) =>
    db.rows<QueueItem>(sql`
      select item.id, item.queue_id, item.post_id, item.platform, row_number() over (order by ${ITEM_ORDER}) as position
      from ${QUEUED_ITEMS} where item.queue_id = ${queueId}
      order by position offset ${after ?? 0} limit ${limit}`),
  );
}
