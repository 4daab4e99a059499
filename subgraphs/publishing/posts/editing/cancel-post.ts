import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import type { ConflictError, NotFoundError } from '#shared/errors';
import { lockPost } from '../lock-post.js';
import { postDeliveries } from '../post-deliveries.js';
import { POST_TRANSITIONS } from '../post-status.js';
import type { PostEntity } from '../post.entity.js';
import { applyTransition } from '../post.store.js';

export function cancelPost(
  db: Database,
  id: string,
): Promise<Result<PostEntity, NotFoundError | ConflictError>> {
  return db.transaction(async (tx) => {
    const post = await lockPost(tx, id, {
      statuses: POST_TRANSITIONS.cancel.from,
      action: 'canceled',
    });
    if (post.isErr()) return err(post.error);

    applyTransition(post.value, 'cancel');
    await postDeliveries.one.cancel(tx, id);
    return ok(post.value);
  });
}
