import { isDeepStrictEqual } from 'node:util';
import { err, ok, type Result } from 'neverthrow';
import type { z } from 'zod';
import {
  type ConflictError,
  type NotFoundError,
  validate,
  type ValidationError,
} from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { channelIdsSchema, findChannels } from '../../channels/index.js';
import {
  contentOf,
  contentSchema,
  holdMediaOf,
  type PostContent,
  prepareImages,
} from '../../content/index.js';
import { mediaService } from '../../media/index.js';
import { requestApproval, submitterOf } from '../approval/approval-flow.js';
import { hasNewAltText, prepareImagesOfPost } from '../approval/submitted-attachments.js';
import { lockPost } from '../lock-post.js';
import { postDeliveries } from '../post-deliveries.js';
import { UNSENT_STATUSES } from '../post-status.js';
import type { PostEntity } from '../post.entity.js';
import type { UpdatePostInput } from '../post.inputs.js';
import { postById } from '../post.queries.js';
import { movePost } from '../scheduling/move-posts.js';
import { scheduleSchema, timeOfSchedule } from '../scheduling/schedule.js';

const editSchema = contentSchema.extend({
  channelIds: channelIdsSchema.nullish(),
  schedule: scheduleSchema.nullish(),
});

export async function updatePost(
  context: MemberContext,
  { id, version, input }: { id: string; version?: number | null; input: UpdatePostInput },
): Promise<Result<PostEntity, ValidationError | NotFoundError | ConflictError>> {
  await prepareImagesOfEdit(context, id, input);

  return context.db.transaction(async (tx) => {
    const locked = await lockPost(tx, id, { statuses: UNSENT_STATUSES, action: 'edited', version });
    if (locked.isErr()) return err(locked.error);
    const post = locked.value;

    const edit = readEdit(post, input);
    if (edit.isErr()) return err(edit.error);
    const { channelIds, schedule } = edit.value;
    const time = schedule
      ? timeOfSchedule(schedule, new Date())
      : ok(schedule === null ? null : post.scheduledAt);
    if (time.isErr()) return err(time.error);
    const channelsBefore = await postDeliveries.one.channelsOf(tx, post.id);
    const channels = channelIds ? await findChannels(tx, channelIds) : ok(channelsBefore);
    if (channels.isErr()) return err(channels.error);

    const content = contentOf(edit.value);
    const media = await holdMediaOf(tx, content);
    if (media.isErr()) return err(media.error);
    const isContentChanged =
      !isDeepStrictEqual(content, contentOf(post)) ||
      !isDeepStrictEqual(idsOf(channels.value), idsOf(channelsBefore)) ||
      (namesMedia(input) &&
        (await hasNewAltText(tx, post, channels.value, context.use(mediaService).abilities)));

    Object.assign(post, content);
    post.version += 1;
    post.editedById = context.actor.userId;
    post.timeZone = schedule?.timeZone ?? post.timeZone;
    if (channelIds) await postDeliveries.one.setChannels(tx, post.id, channels.value);
    await movePost(tx, post, time.value);
    if (!isContentChanged) return ok(post);

    post.contentEditedById = context.actor.userId;
    return post.status === 'DRAFT'
      ? ok(post)
      : requestApproval(tx, post, channels.value, submitterOf(context));
  });
}

/** Before the row is locked, since it is slow. */
async function prepareImagesOfEdit(
  context: MemberContext,
  id: string,
  input: UpdatePostInput,
): Promise<void> {
  const post = await postById(context, id);
  const edit =
    post && UNSENT_STATUSES.includes(post.status) && readEdit(post, input).unwrapOr(null);
  if (!edit) return;
  await (edit.channelIds
    ? prepareImages(context, edit, edit.channelIds)
    : prepareImagesOfPost(context, id, edit));
}

/** Giving its media again is how a submitted post takes up the library's new alt text. */
function namesMedia({ mediaIds, thread, platformOverrides }: UpdatePostInput): boolean {
  return [mediaIds, thread, platformOverrides].some((field) => field !== undefined);
}

/** The post as it would be: what the input leaves out keeps its value. */
function readEdit(
  post: PostContent,
  input: UpdatePostInput,
): Result<z.output<typeof editSchema>, ValidationError> {
  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  return validate(editSchema, {
    ...contentOf(post),
    ...Object.fromEntries(given),
    text: input.text ?? post.text,
  });
}

function idsOf(channels: { id: string }[]): Set<string> {
  return new Set(channels.map(({ id }) => id));
}
