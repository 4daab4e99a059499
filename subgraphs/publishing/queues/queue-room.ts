import { err, ok, type Result } from 'neverthrow';
import { COMPANY, type Database, sql } from '#shared/database';
import { NotFoundError, required, ValidationError } from '#shared/errors';
import { MAX_QUEUE_ITEMS } from './locked-queue.js';
import { QUEUED_ITEMS } from './queue.queries.js';

/**
 * Locks the queue, and checks that this many more items fit. The rows that imports have still to
 * add count as items, so that an import is checked once and not at each row.
 */
export async function checkRoom(
  tx: Database,
  queueId: string,
  count: number,
): Promise<Result<void, ValidationError | NotFoundError>> {
  const queue = await tx.row(
    sql`select from publishing.queue where company_id = ${COMPANY} and id = ${queueId} for update`,
  );
  if (!queue) return err(new NotFoundError('Queue', 'queueId'));
  const counted = await tx.row<{ taken: number }>(sql`
    select (select count(*) from ${QUEUED_ITEMS} where item.queue_id = ${queueId}) + (
      select count(*) from publishing.post_import_row
      where company_id = ${COMPANY} and status = 'READY' and becomes = 'QUEUED' and import_id in (
        select id from publishing.post_import where company_id = ${COMPANY} and queue_id = ${queueId} and not is_done)
    ) as taken`);
  if (required(counted, 'a count').taken + count <= MAX_QUEUE_ITEMS) return ok();
  const message = 'A queue may hold 10,000 items, with those that are still being imported.';
  return err(ValidationError.at('queueId', 'QUEUE_FULL', message));
}
