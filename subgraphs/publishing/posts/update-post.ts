import { isDeepStrictEqual } from 'node:util';
import { err, ok, type Result } from 'neverthrow';
import type { z } from 'zod';
import {
  type ConflictError,
  type NotFoundError,
  validate,
  type ValidationError,
} from '#shared/errors';
import type { MemberContext } from '../services.js';
import { moveInTime, requestApproval } from './approval.js';
import { lockPost } from './lock-post.js';
import { channelIdsSchema, channelsOfPost, findChannels, setChannels } from './post-channels.js';
import { contentOf, contentSchema } from './post-content.js';
import type { PostEntity } from './post.entity.js';
import type { UpdatePostInput } from './post.inputs.js';
import { UNSENT_STATUSES } from './post-status.js';
import { scheduleSchema, timeOfSchedule } from './schedule.js';

const editSchema = contentSchema.extend({
  channelIds: channelIdsSchema.nullish(),
  schedule: scheduleSchema.nullish(),
});

export function updatePost(
  context: MemberContext,
  { id, version, input }: { id: string; version?: number | null; input: UpdatePostInput },
): Promise<Result<PostEntity, ValidationError | NotFoundError | ConflictError>> {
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
    const channelsBefore = await channelsOfPost(tx, post.id);
    const channels = channelIds ? await findChannels(tx, channelIds) : ok(channelsBefore);
    if (channels.isErr()) return err(channels.error);

    const content = contentOf(edit.value);
    const isContentChanged =
      !isDeepStrictEqual(content, contentOf(post)) ||
      !isDeepStrictEqual(idsOf(channels.value), idsOf(channelsBefore));

    Object.assign(post, content);
    post.version += 1;
    post.editedById = context.actor.userId;
    post.timeZone = schedule?.timeZone ?? post.timeZone;
    if (channelIds) await setChannels(tx, post.id, channels.value);
    await moveInTime(tx, post, time.value);
    if (!isContentChanged) return ok(post);

    post.contentEditedById = context.actor.userId;
    return post.status === 'DRAFT'
      ? ok(post)
      : requestApproval(tx, post, channels.value, context.cause);
  });
}

/** The post as it would be: what the input leaves out keeps its value. */
function readEdit(
  post: PostEntity,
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
