import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { PLATFORMS } from '#shared/contracts';
import {
  type EntitlementError,
  NotFoundError,
  required,
  validate,
  ValidationError,
} from '#shared/errors';
import { channelsByIds } from '../channels/channel.queries.js';
import { prepareImages } from '../media/attachments/prepare-media.js';
import { downloadAll, mediaUrlsSchema } from '../media/intake/download-all.js';
import { askPostAllowance, insertPost } from '../posts/insert-post.js';
import { contentOf, contentSchema } from '../posts/post-content.js';
import type { MemberContext } from '../services.js';
import { insertItem, LockedQueue, queueIsFull, MAX_QUEUE_ITEMS } from './locked-queue.js';
import { queueById } from './queue.queries.js';
import type { AddQueueItemInput, QueueItem } from './queue.types.js';

const inputSchema = contentSchema.extend({
  platform: z.enum(PLATFORMS).nullable().default(null),
  mediaUrls: mediaUrlsSchema.nullish(),
});

export async function addQueueItem(
  context: MemberContext,
  input: AddQueueItemInput,
): Promise<Result<QueueItem, ValidationError | NotFoundError | EntitlementError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { platform, mediaUrls, mediaIds } = checked.value;
  const queue = await queueById(context, input.queueId);
  if (!queue) return err(new NotFoundError('Queue', 'queueId'));

  const rankOf = ({ id }: { id: string }): number => queue.channelIds.indexOf(id);
  const channels = (await channelsByIds(context.db, queue.channelIds))
    .filter((channel) => channel.platform === (platform ?? channel.platform))
    .sort((a, b) => rankOf(a) - rankOf(b));
  if (channels.length === 0) {
    return err(
      ValidationError.at('platform', 'NO_CHANNEL', 'The queue has no channel on this platform.'),
    );
  }

  const downloaded = await downloadAll(
    context,
    (mediaUrls ?? []).map((url) => ({ url })),
  );
  if (downloaded.isErr()) return err(downloaded.error);
  const content = { ...contentOf(checked.value), mediaIds: [...mediaIds, ...downloaded.value] };
  await prepareImages(
    context,
    content,
    channels.map(({ id }) => id),
  );
  const allowance = await askPostAllowance(context);

  return context.db.transaction(async (tx) => {
    const locked = await LockedQueue.open(tx, queue.id, 'queueId');
    if (locked.isErr()) return err(locked.error);
    const {
      items,
      queue: { timeZone },
    } = locked.value;
    if (items.length >= MAX_QUEUE_ITEMS) return err(queueIsFull());

    const [at = null] = locked.value.freeOccurrences(1);
    const newPost = { content, channels, scheduledAt: at, timeZone, submit: true };
    const post = await insertPost(tx, newPost, { allowance, submitter: context });
    if (post.isErr()) return err(post.error);

    const item = { postId: post.value.id, platform, occurrenceAt: at };
    const id = required(await insertItem(tx, queue.id, item), 'the queue');
    const ahead = items.filter(
      ({ occurrenceAt }) => !at || (occurrenceAt !== null && occurrenceAt < at),
    );
    return ok({ ...item, id, queueId: queue.id, position: ahead.length + 1 });
  });
}
