import { columnsOf, type Database, sql } from '#shared/database';
import { QueueItemEntity } from './queue-item.entity.js';
import { IS_QUEUED } from './queue-item.queries.js';

/** Finds the queues with an item whose time has come, but whose post is not scheduled. */
export function findQueuesWithOverdueItems(
  db: Database,
): Promise<Pick<QueueItemEntity, 'queueId' | 'companyId'>[]> {
  return db.acrossCompanies.rows(sql`
    select distinct ${columnsOf(QueueItemEntity, ['queueId', 'companyId'], 'item')}
    from publishing.queue_item item join publishing.post on ${IS_QUEUED}
    where item.occurrence_at <= now() and post.status <> 'SCHEDULED'`);
}
