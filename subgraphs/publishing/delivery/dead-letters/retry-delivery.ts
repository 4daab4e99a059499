import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { columnsOf, COMPANY, computed, type Database, sql } from '#shared/database';
import {
  ConflictError,
  idSchema,
  NotFoundError,
  required,
  validate,
  type ValidationError,
} from '#shared/errors';
import { enqueueAll } from '#shared/jobs';
import type { MemberContext } from '#shared/runtime';
import { holdMedia } from '../../media/index.js';
import { batchRequests } from '../delivery-schedule.js';
import { type DoubtSource, isFromRestore, type StepState } from '../delivery-state.js';
import { deliveriesByIds, type DeliveryRow } from '../delivery.queries.js';
import { updatePostStatuses } from '../end-deliveries.cross-company.js';
import { DeadLetterEntity } from './dead-letter.entity.js';
import type { BulkRetry } from './dead-letter.types.js';
import { reopenDelivery, type ReopenedDelivery } from './reopen-delivery.js';

const MAX_BULK = 500;

export function retryDelivery(
  { db, actor }: MemberContext,
  id: string,
): Promise<Result<DeliveryRow, NotFoundError | ConflictError>> {
  return db.transaction(async (tx) => {
    const retried = await retry(tx, id, actor.userId);
    if (retried.isErr()) return err(retried.error);
    await enqueueAll(tx, batchRequests([retried.value], new Date()));
    return ok(required((await deliveriesByIds(tx, [id]))[0], 'the delivery'));
  });
}

const bulkSchema = z.object({ ids: z.array(idSchema).max(MAX_BULK).nullish() });

export async function retryDeadLetters(
  { db, actor }: MemberContext,
  input: { ids?: string[] | null },
): Promise<Result<BulkRetry, ValidationError | NotFoundError>> {
  const checked = validate(bulkSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { ids } = checked.value;

  return db.transaction(async (tx) => {
    // In one order, so that two bulk retries cannot deadlock on their posts.
    const letters = await tx.rows(sql`
      select ${columnsOf(DeadLetterEntity, ['id', 'deliveryId'], 'letter')}, ${computed<{ isOpen: boolean }>({ isOpen: sql`resolution is null` })} from publishing.dead_letter letter
      join publishing.delivery on delivery.company_id = ${COMPANY} and delivery.id = delivery_id
      where letter.company_id = ${COMPANY}
        and ${ids ? sql`letter.id = any(${ids})` : sql`resolution is null and delivery.status = 'FAILED'`}
      order by letter.post_id limit ${MAX_BULK + 1}`);
    const unknown = ids?.findIndex((id) => !letters.some((letter) => letter.id === id)) ?? -1;
    if (unknown >= 0) return err(new NotFoundError('DeadLetter', `ids.${unknown}`));

    const retried: { id: string }[] = [];
    for (const { deliveryId } of letters.slice(0, MAX_BULK).filter(({ isOpen }) => isOpen)) {
      // One that someone else has just dealt with is passed over.
      const outcome = await retry(tx, deliveryId, actor.userId);
      if (outcome.isOk()) retried.push(outcome.value);
    }
    await enqueueAll(tx, batchRequests(retried, new Date()));
    return ok({ retriedCount: retried.length, hasMore: letters.length > MAX_BULK });
  });
}

/** Restarts the lateness clock. If the step was ever sent, Crier looks for it first. */
async function retry(
  tx: Database,
  id: string,
  userId: string,
): Promise<Result<{ id: string }, NotFoundError | ConflictError>> {
  const delivery = await reopenDelivery(tx, id, {
    statuses: ['FAILED', 'UNCONFIRMED'],
    resolution: 'RETRIED',
    userId,
  });
  if (delivery.isErr()) return err(delivery.error);
  if (await hasLostMedia(tx, delivery.value.steps)) {
    return err(
      new ConflictError(
        'MEDIA_DELETED',
        'Its media has been deleted from the library. Write a new post.',
      ),
    );
  }
  await tx.execute(sql`
    update publishing.delivery
    set status = 'PENDING', failure = null, due_at = now(), next_attempt_at = now(),
      retries = 0, failed_look_ups = 0, verdict = null,
      doubt_until = coalesce(doubt_until, first_intent_at),
      doubt_source = case when first_intent_at is null then 'CALL' else ${doubtOfRetry(delivery.value)} end
    where company_id = ${COMPANY} and id = ${id}`);
  await updatePostStatuses(tx, [delivery.value.postId]);
  return delivery;
}

/** A restored failure may have been retried since, so only an unconfirmed one is a person's own risk. */
function doubtOfRetry({ status, doubtSource }: ReopenedDelivery): DoubtSource {
  if (!isFromRestore(doubtSource)) return 'MANUAL_RETRY';
  return status === 'UNCONFIRMED' ? 'MANUAL_RETRY_AFTER_RESTORE' : 'RESTORE';
}

/** Once its dead letter is dismissed, nothing keeps a failed delivery's media in the library. */
async function hasLostMedia(tx: Database, steps: StepState[]): Promise<boolean> {
  const unsent = steps.filter(({ isDone }) => !isDone).flatMap(({ attachments }) => attachments);
  const ids = [...new Set(unsent.map(({ mediaId }) => mediaId))];
  return (await holdMedia(tx, ids)).length < ids.length;
}
