import { err, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Platform } from '#shared/contracts';
import { type NotFoundError, required, validate, type ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { channelById, channelIdsSchema, findChannels } from '../channels/index.js';
import {
  asSubmitted,
  type AttachmentPlanner,
  checkAllFound,
  contentSchema,
  fromLibrary,
  mediaIdsIn,
  mediaOn,
  type PostContent,
  prepareImages,
  textSchema,
} from '../content/index.js';
import { attachmentsOfDelivery, deliveriesOfPost } from '../delivery/index.js';
import { mediaService, type RenderedMedia, renderedMediaById } from '../media/index.js';
import { type CreatePostInput, isWaitingForMedia, type PostRow } from '../posts/index.js';
import { buildPreview, previewOfText } from './build-preview.js';
import { spendOnPreview } from './preview-budget.js';
import type { Preview } from './preview.types.js';

const textInputSchema = z.object({ text: textSchema });
const unsavedPostSchema = contentSchema.extend({ channelIds: channelIdsSchema });

export function previewText(platform: Platform, text: string): Result<Preview, ValidationError> {
  return validate(textInputSchema, { text }).map(() => previewOfText(platform, text));
}

export async function previewUnsavedPost(
  context: MemberContext,
  input: CreatePostInput,
): Promise<Result<Preview[], ValidationError | NotFoundError>> {
  const checked = validate(unsavedPostSchema, input);
  if (checked.isErr()) return err(checked.error);
  const post = checked.value;
  const channels = await findChannels(context.db, post.channelIds);
  if (channels.isErr()) return err(channels.error);

  for (const channel of channels.value) spendOnPreview(context, post, channel);
  await prepareImages(context, post, post.channelIds);
  const library = await libraryOf(context, post);
  const { abilities } = context.use(mediaService);
  const planAttachment = fromLibrary(library, abilities);
  return checkAllFound(post, library).map(() =>
    channels.value.map((channel) =>
      buildPreview(
        post,
        channel.platform,
        channel,
        mediaOn(channel, post, planAttachment, abilities),
      ),
    ),
  );
}

export async function previewsOfPost(context: MemberContext, post: PostRow): Promise<Preview[]> {
  const deliveries = await deliveriesOfPost(context, post.id);
  return Promise.all(
    deliveries.map(async ({ id, channelId }) => {
      const [found, planAttachment] = await Promise.all([
        channelById(context, channelId),
        plannerFor(context, post, id),
      ]);
      const channel = required(found, "the delivery's channel");
      spendOnPreview(context, post, channel);
      const media =
        planAttachment &&
        mediaOn(channel, post, planAttachment, context.use(mediaService).abilities);
      return buildPreview(post, channel.platform, channel, media);
    }),
  );
}

/** Undefined for a post without media, which so costs no query. */
async function plannerFor(
  context: MemberContext,
  post: PostRow,
  deliveryId: string,
): Promise<AttachmentPlanner | undefined> {
  if (mediaIdsIn(post).length === 0) return undefined;
  if (post.status === 'DRAFT' || post.status === 'CANCELED' || isWaitingForMedia(post)) {
    return fromLibrary(await libraryOf(context, post), context.use(mediaService).abilities);
  }
  return asSubmitted((await attachmentsOfDelivery(context, deliveryId))?.attachments ?? {});
}

async function libraryOf(context: MemberContext, content: PostContent): Promise<RenderedMedia[]> {
  const found = await Promise.all(mediaIdsIn(content).map((id) => renderedMediaById(context, id)));
  return found.filter((media) => media !== null);
}
