import { err, ok, type Result } from 'neverthrow';
import { publishedDeliveriesOfChannel } from '#shared/contracts';
import {
  ConflictError,
  idSchema,
  issue,
  type NotFoundError,
  validate,
  type ValidationError,
} from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { findChannel } from '../channels/index.js';
import { NO_RETRIES } from '../collection/index.js';
import { dayRangeSchema, yesterday } from '../days/index.js';
import type { BackfillEntity } from './backfill.entity.js';
import { insertBackfill } from './backfill.store.js';
import type { BackfillAnalyticsInput } from './backfill.types.js';
import { continueBackfill } from './run-backfill.js';

const MAX_DAYS = 366;

const inputSchema = dayRangeSchema(MAX_DAYS)
  .safeExtend({ channelId: idSchema })
  .refine(({ to }) => to <= yesterday(), {
    ...issue('NOT_OVER', 'Give a day that has ended, in UTC.'),
    path: ['to'],
  });

const LIMITS_OF_HISTORY = {
  none: [
    'This platform keeps no daily history, so only posts and the present counts can be fetched.',
  ],
  activity: ['This platform gives only the present follower count, so earlier days get none.'],
  full: [],
};

export async function startBackfill(
  context: MemberContext,
  input: BackfillAnalyticsInput,
): Promise<Result<BackfillEntity, ValidationError | NotFoundError | ConflictError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { channelId, from, to } = checked.value;
  const channel = await findChannel(context, channelId);
  if (channel.isErr()) return err(channel.error);
  const { isActive, handle, accountHistory } = channel.value;
  if (!isActive)
    return err(new ConflictError('CHANNEL_INACTIVE', `Connect ${handle} again first.`));
  const posts = await context.ask(publishedDeliveriesOfChannel, {
    channelId,
    from,
    to,
    after: null,
    limit: 1,
  });

  return context.db.transaction(async (tx) => {
    const backfill = await insertBackfill(tx, {
      channelId,
      firstDay: from,
      lastDay: to,
      postCount: posts.remaining,
      warnings: LIMITS_OF_HISTORY[accountHistory],
    });
    if (!backfill) {
      return err(
        new ConflictError(
          'BACKFILL_RUNNING',
          `${handle} has a backfill under way. Wait for it, or cancel it.`,
        ),
      );
    }
    await continueBackfill(tx, { id: backfill.id, setbacks: NO_RETRIES });
    return ok(backfill);
  });
}
