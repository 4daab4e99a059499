import type { EventCause } from '#shared/jobs';
import { prepareAllMedia } from '../media/attachments/prepare-media.js';
import type { PublishingContext } from '../services.js';
import { requestApproval, returnToAuthor } from './approval.js';
import { lockPost } from './lock-post.js';
import { channelsOfPost } from './post-channels.js';
import { postById } from './post.queries.js';
import { isWaitingForMedia } from './post-status.js';

/** Converts a submitted post's media, then takes the submission up where it stopped. */
export async function finishSubmission(
  context: PublishingContext,
  { postId, cause }: { postId: string; cause: EventCause },
): Promise<void> {
  const { db, services } = context;
  const submitted = await postById(context, postId);
  if (!submitted || !isWaitingForMedia(submitted)) return;
  await prepareAllMedia(context, submitted, await channelsOfPost(db, postId));

  await db.atomically(async (tx) => {
    // It may have been edited, rejected or canceled meanwhile.
    const locked = await lockPost(tx, postId, {
      statuses: ['PENDING_APPROVAL'],
      action: 'submitted',
    });
    if (locked.isErr() || !isWaitingForMedia(locked.value)) return;
    const post = locked.value;
    const requested = await requestApproval(tx, post, await channelsOfPost(tx, postId), {
      cause,
      services,
    });
    if (requested.isErr()) await returnToAuthor(tx, post, requested.error.message, context.cause);
  });
}
