import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, type Database, given, sql } from '#shared/database';
import { idSchema, isId, NotFoundError, validate } from '#shared/errors';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import { enqueueAll } from '#shared/jobs';
import type { Notification } from './notification.types.js';
import { sendRequest } from './send-notification.js';

const COLUMNS = sql`id, event_type, body, status, attempts, next_attempt_at, created_at`;
const argumentsSchema = z.object({ destinationId: idSchema });

export async function listNotifications(
  db: Database,
  destinationId: string,
  page: PageArgs,
): PageResult<Notification> {
  const checked = validate(argumentsSchema, { destinationId });
  if (checked.isErr()) return err(checked.error);
  return paginate(page, ({ limit, after }) =>
    db.rows<Notification>(sql`
      select ${COLUMNS} from publishing.notification
      where company_id = ${COMPANY} and destination_id = ${destinationId} ${given(after, (id) => sql`and id < ${id}`)}
      order by id desc limit ${limit}`),
  );
}

export function replayNotification(
  db: Database,
  id: string,
): Promise<Result<Notification, NotFoundError>> {
  return db.transaction(async (tx) => {
    const notification =
      isId(id) &&
      (await tx.row<Notification>(sql`
        update publishing.notification set status = 'PENDING', tries = 0, next_attempt_at = now()
        where company_id = ${COMPANY} and id = ${id} returning ${COLUMNS}`));
    if (!notification) return err(new NotFoundError('Notification'));
    await enqueueAll(tx, [sendRequest(notification.id)]);
    return ok(notification);
  });
}
