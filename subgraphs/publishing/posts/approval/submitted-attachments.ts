import type { Database } from '#shared/database';
import type { ValidationIssue } from '#shared/errors';
import type { Context } from '#shared/runtime';
import type { ChannelRow } from '../../channels/index.js';
import {
  asSubmitted,
  mediaIdsIn,
  mediaOn,
  type PostContent,
  prepareImages,
  surveyMedia,
} from '../../content/index.js';
import type { MediaAbilities } from '../../media/index.js';
import { postDeliveries } from '../post-deliveries.js';

// A delivery keeps its own copy of what was submitted, so nothing done in the library changes it.

type SavedPost = PostContent & { id: string };

/** Makes the image renditions for the channels that a saved post has. */
export async function prepareImagesOfPost(
  context: Context,
  postId: string,
  content: PostContent,
): Promise<void> {
  if (mediaIdsIn(content).length === 0) return;
  const channels = await postDeliveries.one.channelsOf(context.db, postId);
  await prepareImages(
    context,
    content,
    channels.map(({ id }) => id),
  );
}

/** Checks that what was submitted still meets the rules of its channels. */
export async function checkSubmittedMedia(
  tx: Database,
  post: SavedPost,
  channels: ChannelRow[],
  abilities: MediaAbilities,
): Promise<ValidationIssue[]> {
  if (mediaIdsIn(post).length === 0) return [];
  const submitted = await postDeliveries.one.attachmentsOf(tx, post.id);
  return channels.flatMap(
    (channel) =>
      mediaOn(channel, post, asSubmitted(submitted.get(channel.id) ?? {}), abilities).issues,
  );
}

/** Whether a channel would now get other alt text than the post was last submitted with. */
export async function hasNewAltText(
  tx: Database,
  post: SavedPost,
  channels: ChannelRow[],
  abilities: MediaAbilities,
): Promise<boolean> {
  const { attachments } = await surveyMedia(tx, post, channels, abilities);
  if (attachments.size === 0) return false;
  const submitted = await postDeliveries.one.attachmentsOf(tx, post.id);
  return [...attachments].some(([channelId, present]) =>
    Object.values(present).some(({ mediaId, altText }) => {
      const before = submitted.get(channelId)?.[mediaId];
      return before !== undefined && before.altText !== altText;
    }),
  );
}
