import { err, ok, type Result } from 'neverthrow';
import { COMPANY, sql } from '#shared/database';
import { isId, NotFoundError } from '#shared/errors';
import type { MemberContext } from '../../services.js';
import { DEAD_LETTER_COLUMNS, type DeadLetterRow } from './dead-letter.queries.js';

/** One that is resolved already stays as it is. */
export async function dismissDeadLetter(
  { db, actor }: MemberContext,
  id: string,
): Promise<Result<DeadLetterRow, NotFoundError>> {
  const letter =
    isId(id) &&
    (await db.row<DeadLetterRow>(sql`
      update publishing.dead_letter
      set resolution = coalesce(resolution, 'DISMISSED'), resolved_at = coalesce(resolved_at, now()),
        resolved_by_id = coalesce(resolved_by_id, ${actor.userId})
      where company_id = ${COMPANY} and id = ${id}
      returning ${DEAD_LETTER_COLUMNS}`));
  return letter ? ok(letter) : err(new NotFoundError('DeadLetter'));
}
