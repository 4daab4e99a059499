import { err, ok, type Result } from 'neverthrow';
import {
  ConflictError,
  ForbiddenError,
  type NotFoundError,
  type ValidationError,
} from '#shared/errors';
import { checkSubmittedMedia } from '../media/attachments/submitted-attachments.js';
import type { MemberContext } from '../services.js';
import { readCompanySettings } from '../settings/settings.queries.js';
import { checkPost, grantApproval } from './approval.js';
import { lockPost } from './lock-post.js';
import { channelsOfPost } from './post-channels.js';
import type { PostEntity } from './post.entity.js';
import { isWaitingForMedia } from './post-status.js';

export function approvePost(
  context: MemberContext,
  { id, version }: { id: string; version: number },
): Promise<Result<PostEntity, ValidationError | NotFoundError | ForbiddenError | ConflictError>> {
  return context.db.transaction(async (tx) => {
    const locked = await lockPost(tx, id, {
      statuses: ['PENDING_APPROVAL'],
      action: 'approved',
      version,
    });
    if (locked.isErr()) return err(locked.error);
    const post = locked.value;
    if (isWaitingForMedia(post)) {
      const message =
        'Its media is still being converted. Approve it once its previews show the result.';
      return err(new ConflictError('MEDIA_NOT_READY', message));
    }

    const settings = await readCompanySettings(tx);
    const writers = [post.createdById, post.editedById, post.contentEditedById];
    if (settings.approvalPolicy === 'ANOTHER_REVIEWER' && writers.includes(context.actor.userId)) {
      return err(
        new ForbiddenError(
          'You wrote or last edited this post, so another reviewer must approve it.',
        ),
      );
    }
    // A channel may have been disconnected, or have changed its limits, since the submission.
    const channels = await channelsOfPost(tx, id);
    const mediaIssues = await checkSubmittedMedia(
      tx,
      post,
      channels,
      context.services.media.abilities,
    );
    const checked = checkPost(post, channels, mediaIssues);
    if (checked.isErr()) return err(checked.error);

    await grantApproval(tx, post, settings, context.cause);
    return ok(post);
  });
}
