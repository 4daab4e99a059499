import { err, type Result } from 'neverthrow';
import type { ConflictError, NotFoundError, ValidationError } from '#shared/errors';
import type { MemberContext } from '../services.js';
import { requestApproval } from './approval.js';
import { lockPost } from './lock-post.js';
import { channelsOfPost } from './post-channels.js';
import type { PostEntity } from './post.entity.js';

export function submitPost(
  context: MemberContext,
  id: string,
): Promise<Result<PostEntity, ValidationError | NotFoundError | ConflictError>> {
  return context.db.transaction(async (tx) => {
    const post = await lockPost(tx, id, { statuses: ['DRAFT'], action: 'submitted' });
    if (post.isErr()) return err(post.error);
    return requestApproval(tx, post.value, await channelsOfPost(tx, id), context.cause);
  });
}
