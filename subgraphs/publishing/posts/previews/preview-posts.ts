import { err, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Platform } from '#shared/contracts';
import { type NotFoundError, required, validate, type ValidationError } from '#shared/errors';
import { channelById } from '../../channels/channel.queries.js';
import { deliveriesOfPost } from '../../delivery/delivery.queries.js';
import type { MemberContext } from '../../services.js';
import { channelIdsSchema, findChannels } from '../post-channels.js';
import { contentSchema, textSchema } from '../post-content.js';
import type { CreatePostInput } from '../post.inputs.js';
import type { PostRow } from '../post.queries.js';
import { buildPreview, previewOfText } from './build-preview.js';
import type { Preview } from './preview.types.js';

const textInputSchema = z.object({ text: textSchema });
const unsavedPostSchema = contentSchema.extend({ channelIds: channelIdsSchema });

export function previewText(platform: Platform, text: string): Result<Preview, ValidationError> {
  return validate(textInputSchema, { text }).map(() => previewOfText(platform, text));
}

export async function previewUnsavedPost(
  { db }: MemberContext,
  input: CreatePostInput,
): Promise<Result<Preview[], ValidationError | NotFoundError>> {
  const post = validate(unsavedPostSchema, input);
  if (post.isErr()) return err(post.error);
  const channels = await findChannels(db, post.value.channelIds);
  return channels.map((found) =>
    found.map((channel) => buildPreview(post.value, channel.platform, channel)),
  );
}

export async function previewsOfPost(context: MemberContext, post: PostRow): Promise<Preview[]> {
  const deliveries = await deliveriesOfPost(context, post.id);
  return Promise.all(
    deliveries.map(async ({ channelId }) => {
      const channel = required(await channelById(context, channelId), "the delivery's channel");
      return buildPreview(post, channel.platform, channel);
    }),
  );
}
