import { err, ok, type Result } from 'neverthrow';
import { databaseNow } from '#shared/database';
import { isId, NotFoundError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { DeadLetterEntity } from './dead-letter.entity.js';

/** A dead letter that is resolved already stays as it is. */
export async function dismissDeadLetter(
  { db, actor }: MemberContext,
  id: string,
): Promise<Result<DeadLetterEntity, NotFoundError>> {
  if (!isId(id)) return err(new NotFoundError('DeadLetter'));
  await db.em.nativeUpdate(
    DeadLetterEntity,
    { id, resolution: null },
    { resolution: 'DISMISSED', resolvedAt: databaseNow(), resolvedById: actor.userId },
  );
  const letter = await db.em.findOne(DeadLetterEntity, { id });
  return letter ? ok(letter) : err(new NotFoundError('DeadLetter'));
}
