import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { EntitlementError } from '#shared/contracts';
import type { Database } from '#shared/database';
import { ConflictError, type NotFoundError, validate, type ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { sha256 } from '#shared/secrets';
import { channelIdsSchema, findChannels } from '../../channels/index.js';
import { contentOf, contentSchema, prepareImages } from '../../content/index.js';
import { submitterOf } from '../approval/approval-flow.js';
import { PostEntity } from '../post.entity.js';
import type { CreatePostInput } from '../post.inputs.js';
import { scheduleSchema, timeOfSchedule } from '../scheduling/schedule.js';
import { askPostAllowance, insertPost } from './insert-post.js';

const inputSchema = contentSchema.extend({
  channelIds: channelIdsSchema,
  schedule: scheduleSchema.nullable().default(null),
  submit: z.boolean().nullish().transform(Boolean),
  idempotencyKey: z.string().min(1).max(255).nullable().default(null),
});

export async function createPost(
  context: MemberContext,
  input: CreatePostInput,
): Promise<Result<PostEntity, ValidationError | NotFoundError | ConflictError | EntitlementError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { channelIds, schedule, submit, idempotencyKey: key } = checked.value;
  const idempotency = key === null ? undefined : { key, inputHash: hashOf(checked.value) };
  const allowance = await askPostAllowance(context);
  await prepareImages(context, checked.value, channelIds);

  return context.db.transaction(async (tx) => {
    // First, since a repeat must get its post even when its time has passed or the limit is reached.
    const earlier = idempotency && (await findEarlier(tx, idempotency));
    if (earlier) return earlier;

    const time = schedule ? timeOfSchedule(schedule, new Date()) : ok(null);
    if (time.isErr()) return err(time.error);
    const channels = await findChannels(tx, channelIds);
    if (channels.isErr()) return err(channels.error);

    const post = {
      content: contentOf(checked.value),
      channels: channels.value,
      scheduledAt: time.value,
      timeZone: schedule?.timeZone ?? 'UTC',
      submit,
      idempotency,
    };
    return insertPost(tx, post, { allowance, submitter: submitterOf(context) });
  });
}

/** Leaves out what is empty, so that a field added by a later release changes no stored hash. */
function hashOf(input: object): string {
  // In an override, an empty list removes what null would keep.
  const isEmpty = (holder: object, value: unknown): boolean =>
    value === null || (Array.isArray(value) && value.length === 0 && !('platform' in holder));
  return sha256(
    JSON.stringify(input, function (this: object, _, value: unknown) {
      return isEmpty(this, value) ? undefined : value;
    }),
  );
}

async function findEarlier(
  tx: Database,
  { key, inputHash }: { key: string; inputHash: string },
): Promise<Result<PostEntity, ConflictError> | null> {
  await tx.lock(`idempotency-key:${key}`);
  const post = await tx.em.findOne(PostEntity, { idempotencyKey: key });
  if (!post) return null;
  return post.inputHash === inputHash
    ? ok(post)
    : err(
        new ConflictError(
          'IDEMPOTENCY_KEY_REUSED',
          'This key was used with other input. Use a new key for a new post.',
        ),
      );
}
