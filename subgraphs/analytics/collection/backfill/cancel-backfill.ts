import { err, ok, type Result } from 'neverthrow';
import { COMPANY, sql } from '#shared/database';
import { ConflictError, NotFoundError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { outdateBestTimes } from '../../best-times/stored-best-times.js';
import { findChannel } from '../../channels.js';
import { BACKFILL_COLUMNS, backfillById } from './backfill.queries.js';
import type { Backfill } from './backfill.types.js';

export async function cancelBackfill(
  context: MemberContext,
  id: string,
): Promise<Result<Backfill, NotFoundError | ConflictError>> {
  const backfill = await backfillById(context, id);
  if (!backfill) return err(new NotFoundError('Backfill'));
  const channel = await findChannel(context, backfill.channel.id);
  if (channel.isErr()) return err(channel.error);

  return context.db.transaction(async (tx) => {
    const canceled = await tx.row<Backfill>(sql`
      update analytics.backfill set status = 'CANCELED', resumes_at = null, ended_at = now()
      where company_id = ${COMPANY} and id = ${id} and ended_at is null
      returning ${BACKFILL_COLUMNS}`);
    if (!canceled)
      return err(new ConflictError('ALREADY_ENDED', 'This backfill has ended already.'));
    if (canceled.postsDone > 0) await outdateBestTimes(tx, channel.value.platform);
    return ok(canceled);
  });
}
