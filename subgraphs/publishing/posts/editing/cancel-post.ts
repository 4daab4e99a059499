import { err, ok, type Result } from 'neverthrow';
import type { ConflictError, NotFoundError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { lockPost } from '../lock-post.js';
import { postDeliveries } from '../post-deliveries.js';
import { POST_TRANSITIONS } from '../post-status.js';
import type { PostEntity } from '../post.entity.js';
import { applyTransition } from '../post.store.js';

/**
 * Stops whatever of a post is not live. A delivery whose outcome is unknown stops once it is proven
 * absent, so the post may still be PUBLISHING when this returns.
 */
export function cancelPost(
  { db, actor }: MemberContext,
  id: string,
): Promise<Result<PostEntity, NotFoundError | ConflictError>> {
  return db.transaction(async (tx) => {
    const post = await lockPost(tx, id, {
      statuses: POST_TRANSITIONS.cancel.from,
      action: 'canceled',
    });
    if (post.isErr()) return err(post.error);

    await postDeliveries.one.cancel(tx, id, actor.userId);
    await tx.em.refresh(post.value);
    // A draft without channels has no deliveries to give it a status.
    if (post.value.status === 'DRAFT') applyTransition(post.value, 'cancel');
    return ok(post.value);
  });
}
