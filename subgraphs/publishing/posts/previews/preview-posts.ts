import { err, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Platform } from '#shared/contracts';
import { type NotFoundError, required, validate, type ValidationError } from '#shared/errors';
import { channelById } from '../../channels/channel.queries.js';
import { deliveriesOfPost } from '../../delivery/delivery.queries.js';
import { asSubmitted, fromLibrary, type ProspectOf } from '../../media/attachments/attachment.js';
import { mediaOn } from '../../media/attachments/channel-media.js';
import { checkAllFound } from '../../media/attachments/hold-media.js';
import { prepareImages } from '../../media/attachments/prepare-media.js';
import { attachmentsOfDelivery } from '../../media/attachments/submitted-attachments.js';
import { type RenderedMedia, renderedMediaById } from '../../media/renditions/rendition.queries.js';
import type { MemberContext } from '../../services.js';
import { channelIdsSchema, findChannels } from '../post-channels.js';
import { contentSchema, mediaIdsIn, type PostContent, textSchema } from '../post-content.js';
import type { CreatePostInput } from '../post.inputs.js';
import type { PostRow } from '../post.queries.js';
import { isWaitingForMedia } from '../post-status.js';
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
  const { abilities } = context.services.media;
  const prospectOf = fromLibrary(library, abilities);
  return checkAllFound(post, library).map(() =>
    channels.value.map((channel) =>
      buildPreview(post, channel.platform, channel, mediaOn(channel, post, prospectOf, abilities)),
    ),
  );
}

export async function previewsOfPost(context: MemberContext, post: PostRow): Promise<Preview[]> {
  const deliveries = await deliveriesOfPost(context, post.id);
  return Promise.all(
    deliveries.map(async ({ id, channelId }) => {
      const [found, prospectOf] = await Promise.all([
        channelById(context, channelId),
        prospectsOf(context, post, id),
      ]);
      const channel = required(found, "the delivery's channel");
      spendOnPreview(context, post, channel);
      const media =
        prospectOf && mediaOn(channel, post, prospectOf, context.services.media.abilities);
      return buildPreview(post, channel.platform, channel, media);
    }),
  );
}

/** Undefined for a post without media, which so costs no query. */
async function prospectsOf(
  context: MemberContext,
  post: PostRow,
  deliveryId: string,
): Promise<ProspectOf | undefined> {
  if (mediaIdsIn(post).length === 0) return undefined;
  if (post.status === 'DRAFT' || post.status === 'CANCELED' || isWaitingForMedia(post)) {
    return fromLibrary(await libraryOf(context, post), context.services.media.abilities);
  }
  return asSubmitted((await attachmentsOfDelivery(context, deliveryId))?.attachments ?? {});
}

async function libraryOf(context: MemberContext, content: PostContent): Promise<RenderedMedia[]> {
  const found = await Promise.all(mediaIdsIn(content).map((id) => renderedMediaById(context, id)));
  return found.filter((media) => media !== null);
}
