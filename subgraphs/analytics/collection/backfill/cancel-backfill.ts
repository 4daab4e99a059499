import { err, ok, type Result } from 'neverthrow';
import { COMPANY, sql } from '#shared/database';
import { ConflictError, NotFoundError } from '#shared/errors';
import type { MemberContext } from '../../context.js';
import { BACKFILL_COLUMNS, backfillById } from './backfill.queries.js';
import type { Backfill } from './backfill.types.js';

export async function cancelBackfill(
  context: MemberContext,
  id: string,
): Promise<Result<Backfill, NotFoundError | ConflictError>> {
  if (!(await backfillById(context, id))) return err(new NotFoundError('Backfill'));
  const canceled = await context.db.row<Backfill>(sql`
    update analytics.backfill set status = 'CANCELED', resumes_at = null, ended_at = now()
    where company_id = ${COMPANY} and id = ${id} and ended_at is null
    returning ${BACKFILL_COLUMNS}`);
  return canceled
    ? ok(canceled)
    : err(new ConflictError('ALREADY_ENDED', 'This backfill has ended already.'));
}
