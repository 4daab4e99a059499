import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Database } from '#shared/database';
import {
  ConflictError,
  idSchema,
  NotFoundError,
  validate,
  type ValidationError,
} from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { holdMedia } from '../../media/index.js';
import { DeadLetterEntity } from '../dead-letters/dead-letter.entity.js';
import type { BulkRetry } from '../dead-letters/dead-letter.types.js';
import { type DeliveryRow, readDelivery } from '../delivery.queries.js';
import { RETRYABLE_STATES } from '../protocol/decisions.js';
import type { StateName, StepState } from '../protocol/state.js';
import { applyDecision, type LockedDelivery } from '../store/decision.store.js';
import { lockForDecision } from './lock-for-decision.js';

export const MAX_BULK = 500;

export function retryDelivery(
  { db, actor }: MemberContext,
  id: string,
): Promise<Result<DeliveryRow, NotFoundError | ConflictError>> {
  return db.transaction(async (tx) => {
    const delivery = await lockForRetry(tx, id, RETRYABLE_STATES);
    if (delivery.isErr()) return err(delivery.error);
    await retryLocked(tx, [delivery.value], actor.userId);
    return ok(await readDelivery(tx, id));
  });
}

export const bulkSchema = z.object({ ids: z.array(idSchema).max(MAX_BULK).nullish() });

export async function retryDeadLetters(
  { db, actor }: MemberContext,
  input: { ids?: string[] | null },
): Promise<Result<BulkRetry, ValidationError | NotFoundError>> {
  const checked = validate(bulkSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { ids } = checked.value;

  return db.transaction(async (tx) => {
    // They are taken in one order, so that two bulk retries cannot deadlock on their posts.
    const letters = await tx.em.find(
      DeadLetterEntity,
      ids ? { id: ids } : { resolution: null, delivery: { state: 'FAILED' } },
      {
        orderBy: { postId: 'asc' },
        limit: MAX_BULK + 1,
        disableIdentityMap: true,
      },
    );
    const unknown = ids?.findIndex((id) => !letters.some((letter) => letter.id === id)) ?? -1;
    if (unknown >= 0) return err(new NotFoundError('DeadLetter', `ids.${unknown}`));

    const open = letters.slice(0, MAX_BULK).filter(({ resolution }) => !resolution);
    const retriedCount = await retryEach(
      tx,
      open.map(({ deliveryId }) => deliveryId),
      { states: RETRYABLE_STATES, userId: actor.userId },
    );
    return ok({ retriedCount, hasMore: letters.length > MAX_BULK });
  });
}

/** Retries those that are in one of these states, and counts them. Give them in the order of their posts. */
export async function retryEach(
  tx: Database,
  ids: string[],
  { states, userId }: { states: readonly StateName[]; userId: string },
): Promise<number> {
  const locked: LockedDelivery[] = [];
  for (const id of ids) {
    // One that someone else has just dealt with is passed over.
    const delivery = await lockForRetry(tx, id, states);
    if (delivery.isOk()) locked.push(delivery.value);
  }
  await retryLocked(tx, locked, userId);
  return locked.length;
}

async function lockForRetry(
  tx: Database,
  id: string,
  states: readonly StateName[],
): Promise<Result<LockedDelivery, NotFoundError | ConflictError>> {
  const delivery = await lockForDecision(tx, id, { states, action: 'retried' });
  if (delivery.isErr() || !(await hasLostMedia(tx, delivery.value.steps))) return delivery;
  return err(
    new ConflictError(
      'MEDIA_DELETED',
      'Its media has been deleted from the library. Write a new post.',
    ),
  );
}

async function retryLocked(
  tx: Database,
  deliveries: LockedDelivery[],
  userId: string,
): Promise<void> {
  const now = deliveries.at(-1)?.readAt.getTime();
  if (now !== undefined) await applyDecision(tx, deliveries, { type: 'retry', now }, userId);
}

/** Once its dead letter is dismissed, nothing keeps a failed delivery's media in the library. */
async function hasLostMedia(tx: Database, steps: StepState[]): Promise<boolean> {
  const unsent = steps.filter(({ isDone }) => !isDone).flatMap(({ attachments }) => attachments);
  const ids = [...new Set(unsent.map(({ mediaId }) => mediaId))];
  return (await holdMedia(tx, ids)).length < ids.length;
}
