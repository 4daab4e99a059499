import type { ObjectQuery } from '@mikro-orm/core';
import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import { NotFoundError, validate, type ValidationError } from '#shared/errors';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import type { BulkRetry } from '../dead-letters/dead-letter.types.js';
import { bulkSchema, MAX_BULK, retryEach } from '../decisions/retry-delivery.js';
import { DeliveryEntity } from '../delivery.entity.js';
import { type DeliveryRow, heldDeliveries } from '../delivery.queries.js';
import { OVERDUE_AFTER_RESTORE } from '../protocol/checking.js';

const GROUPS = {
  held: { state: 'HELD' },
  notFound: { state: 'HELD', warning: { code: OVERDUE_AFTER_RESTORE.code } },
  // A restored draft has no next attempt. Nobody looks for it until it is approved and scheduled.
  beingChecked: { restoreMark: { $ne: null }, nextAttemptAt: { $ne: null } },
} satisfies Record<string, ObjectQuery<DeliveryEntity>>;

export function listHeldDeliveries(db: Database, page: PageArgs): PageResult<DeliveryRow> {
  return paginate(page, (window) => heldDeliveries(db, window));
}

export function countRestored(db: Database, group: keyof typeof GROUPS): Promise<number> {
  return db.em.count(DeliveryEntity, GROUPS[group]);
}

/** Without ids it leaves those that could not be looked for, because they may be live already. */
export async function sendHeldDeliveries(
  { db, actor }: MemberContext,
  input: { ids?: string[] | null },
): Promise<Result<BulkRetry, ValidationError | NotFoundError>> {
  const checked = validate(bulkSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { ids } = checked.value;

  return db.transaction(async (tx) => {
    const chosen = await tx.em.find(DeliveryEntity, ids ? { id: ids } : GROUPS.notFound, {
      fields: ['id'],
      orderBy: { postId: 'asc' },
      limit: MAX_BULK + 1,
      disableIdentityMap: true,
    });
    const unknown = ids?.findIndex((id) => !chosen.some((delivery) => delivery.id === id)) ?? -1;
    if (unknown >= 0) return err(new NotFoundError('Delivery', `ids.${unknown}`));

    const retriedCount = await retryEach(
      tx,
      chosen.slice(0, MAX_BULK).map(({ id }) => id),
      { states: ['HELD'], userId: actor.userId },
    );
    return ok({ retriedCount, hasMore: chosen.length > MAX_BULK });
  });
}
