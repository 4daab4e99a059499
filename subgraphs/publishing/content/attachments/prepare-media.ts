import type { Context } from '#shared/runtime';
import { type ChannelRow, channelsByIds } from '../../channels/index.js';
import { makeRendition, mediaService, type RenditionOrder } from '../../media/index.js';
import { mediaIdsIn, type PostContent } from '../post-content.js';
import { surveyMedia } from './survey-media.js';

/** A request starts no further image after this. The rest are left to a job. */
const TIME_IN_REQUEST_MS = 20_000;
/** Few, so that one large post does not keep other companies' images waiting. */
const IMAGES_AT_ONCE = 2;

/**
 * Makes a post's image renditions. Call it before the transaction that saves the post, which
 * can then be approved at once. What is wrong with the post is for that transaction to say.
 */
export async function prepareImages(
  context: Context,
  content: PostContent,
  channelIds: string[],
): Promise<void> {
  if (mediaIdsIn(content).length === 0) return;
  const deadline = Date.now() + TIME_IN_REQUEST_MS;
  const orders = await ordersFor(context, content, await channelsByIds(context.db, channelIds));
  const images = orders.filter(({ target }) => target.kind === 'image');
  while (images.length > 0 && Date.now() < deadline) {
    await Promise.all(
      images.splice(0, IMAGES_AT_ONCE).map((order) => makeRendition(context, order)),
    );
  }
}

/** Makes all of a post's renditions, which can take many minutes. For the video lane. */
export async function prepareAllMedia(
  context: Context,
  content: PostContent,
  channels: ChannelRow[],
): Promise<void> {
  for (const order of await ordersFor(context, content, channels))
    await makeRendition(context, order);
}

async function ordersFor(
  context: Context,
  content: PostContent,
  channels: ChannelRow[],
): Promise<RenditionOrder[]> {
  const { db } = context;
  return (await surveyMedia(db, content, channels, context.use(mediaService).abilities)).orders;
}
