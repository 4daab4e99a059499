import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import type { ConflictError, NotFoundError } from '#shared/errors';
import { unscheduleDeliveries } from '../delivery/delivery-schedule.js';
import { lockPost } from './lock-post.js';
import type { PostEntity } from './post.entity.js';
import { UNSENT_STATUSES } from './post-status.js';

export function cancelPost(
  db: Database,
  id: string,
): Promise<Result<PostEntity, NotFoundError | ConflictError>> {
  return db.transaction(async (tx) => {
    const post = await lockPost(tx, id, { statuses: UNSENT_STATUSES, action: 'canceled' });
    if (post.isErr()) return err(post.error);

    post.value.status = 'CANCELED';
    await unscheduleDeliveries(tx, id, 'CANCELED');
    return ok(post.value);
  });
}
