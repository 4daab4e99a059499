import { err, ok, type Result } from 'neverthrow';
import { publishedDeliveriesOfChannel } from '#shared/contracts';
import { COMPANY, jsonb, newId, sql } from '#shared/database';
import {
  ConflictError,
  idSchema,
  issue,
  type NotFoundError,
  validate,
  type ValidationError,
} from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { findChannel } from '../../channels.js';
import { dayRangeSchema, yesterday } from '../../days.js';
import { NO_SETBACKS } from '../setbacks.js';
import { BACKFILL_COLUMNS } from './backfill.queries.js';
import type { Backfill, BackfillAnalyticsInput } from './backfill.types.js';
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
): Promise<Result<Backfill, ValidationError | NotFoundError | ConflictError>> {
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
    const backfill = await tx.row<Backfill>(sql`
      insert into analytics.backfill (id, company_id, channel_id, first_day, last_day, post_count, warnings)
      values (${newId()}, ${COMPANY}, ${channelId}, ${from}, ${to}, ${posts.remaining},
        ${jsonb(LIMITS_OF_HISTORY[accountHistory])})
      on conflict do nothing
      returning ${BACKFILL_COLUMNS}`);
    if (!backfill) {
      return err(
        new ConflictError(
          'BACKFILL_RUNNING',
          `${handle} has a backfill under way. Wait for it, or cancel it.`,
        ),
      );
    }
    await continueBackfill(tx, { id: backfill.id, setbacks: NO_SETBACKS });
    return ok(backfill);
  });
}
