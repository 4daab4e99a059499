import { err, type Result } from 'neverthrow';
import type { ConflictError, NotFoundError, ValidationError } from '#shared/errors';
import { prepareImagesOfPost } from '../media/attachments/prepare-media.js';
import { hasNewAltText } from '../media/attachments/submitted-attachments.js';
import type { MemberContext } from '../services.js';
import { requestApproval } from './approval.js';
import { lockPost } from './lock-post.js';
import { channelsOfPost } from './post-channels.js';
import type { PostEntity } from './post.entity.js';
import { postById } from './post.queries.js';

export async function submitPost(
  context: MemberContext,
  id: string,
): Promise<Result<PostEntity, ValidationError | NotFoundError | ConflictError>> {
  const draft = await postById(context, id);
  if (draft?.status === 'DRAFT') await prepareImagesOfPost(context, id, draft);

  return context.db.transaction(async (tx) => {
    const locked = await lockPost(tx, id, { statuses: ['DRAFT'], action: 'submitted' });
    if (locked.isErr()) return err(locked.error);
    const post = locked.value;
    const channels = await channelsOfPost(tx, id);
    // A reviewer who saw an earlier submission must not approve this one unseen.
    if (await hasNewAltText(tx, post, channels, context.services.media.abilities))
      post.version += 1;
    return requestApproval(tx, post, channels, context);
  });
}
