import { err, ok, type Result } from 'neverthrow';
import { ConflictError, NotFoundError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { invalidateBestTimes } from '../best-times/index.js';
import { findChannel } from '../channels/index.js';
import type { BackfillEntity } from './backfill.entity.js';
import { backfillById } from './backfill.queries.js';
import { markCanceled } from './backfill.store.js';

export async function cancelBackfill(
  context: MemberContext,
  id: string,
): Promise<Result<BackfillEntity, NotFoundError | ConflictError>> {
  const backfill = await backfillById(context, id);
  if (!backfill) return err(new NotFoundError('Backfill'));
  const channel = await findChannel(context, backfill.channelId);
  if (channel.isErr()) return err(channel.error);

  return context.db.transaction(async (tx) => {
    const canceled = await markCanceled(tx, id);
    if (!canceled)
      return err(new ConflictError('ALREADY_ENDED', 'This backfill has ended already.'));
    if (canceled.postsDone > 0) await invalidateBestTimes(tx, channel.value.platform);
    return ok(canceled);
  });
}
