import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, type Database, jsonb, sql } from '#shared/database';
import {
  ConflictError,
  type NotFoundError,
  required,
  validate,
  type ValidationError,
} from '#shared/errors';
import { enqueueAll } from '#shared/jobs';
import type { MemberContext } from '#shared/runtime';
import { deliveryRequest } from '../delivery-schedule.js';
import { isFromRestore } from '../delivery-state.js';
import { deliveriesByIds, type DeliveryRow } from '../delivery.queries.js';
import { announceEnds, updatePostStatuses } from '../end-deliveries.cross-company.js';
import type { ConfirmDeliveryInput } from './dead-letter.types.js';
import { reopenDelivery } from './reopen-delivery.js';

const inputSchema = z.object({
  externalId: z.string().trim().min(1).max(500).nullable().default(null),
  url: z
    .url({ protocol: /^https?$/ })
    .max(2000)
    .nullable()
    .default(null),
});

const REST_NOT_SENT = {
  code: 'REST_NOT_SENT',
  message: 'It was confirmed without its id, so the parts that reply to it were not sent.',
};

/** A person's word that an unconfirmed step is live. Given its id, the steps after it follow. */
export async function confirmDelivery(
  { db, actor }: MemberContext,
  id: string,
  input: ConfirmDeliveryInput | null | undefined,
): Promise<Result<DeliveryRow, ValidationError | NotFoundError | ConflictError>> {
  const checked = validate(inputSchema, input ?? {});
  if (checked.isErr()) return err(checked.error);
  const { externalId, url } = checked.value;

  return db.transaction(async (tx) => {
    const reopened = await reopenDelivery(tx, id, {
      statuses: ['UNCONFIRMED'],
      resolution: 'CONFIRMED',
      userId: actor.userId,
    });
    if (reopened.isErr()) return err(reopened.error);
    const { steps, postId, channelId, doubtSource } = reopened.value;
    if (externalId !== null && (await isTaken(tx, channelId, externalId))) {
      return err(new ConflictError('EXTERNAL_ID_TAKEN', 'That post belongs to another delivery.'));
    }

    const step = required(
      steps.find(({ isDone }) => !isDone),
      'an unfinished step',
    );
    Object.assign(step, { isDone: true, post: externalId === null ? null : { externalId, url } });
    const hasMoreSteps = steps.some(({ isDone }) => !isDone);
    const goesOn = hasMoreSteps && externalId !== null;
    const warning = hasMoreSteps && !goesOn ? REST_NOT_SENT : null;
    const doubt =
      goesOn && isFromRestore(doubtSource)
        ? sql`doubt_source = 'RESTORE'`
        : sql`first_intent_at = null, doubt_until = null, doubt_source = 'CALL'`;

    await tx.execute(sql`
      update publishing.delivery
      set steps = ${jsonb(steps)}, failure = null, warning = ${jsonb(warning)},
        retries = 0, failed_look_ups = 0, ${doubt},
        external_id = coalesce(external_id, ${externalId}), url = coalesce(url, ${url}),
        published_at = coalesce(published_at, first_intent_at),
        ${goesOn ? sql`status = 'PENDING', due_at = now(), next_attempt_at = now()` : sql`status = 'PUBLISHED'`}
      where company_id = ${COMPANY} and id = ${id}`);

    const delivery = required((await deliveriesByIds(tx, [id]))[0], 'the delivery');
    if (goesOn) {
      await updatePostStatuses(tx, [postId]);
      await enqueueAll(tx, [deliveryRequest(delivery.id, new Date())]);
    } else {
      const ended = {
        ...reopened.value,
        externalId: delivery.externalId,
        url: delivery.url,
        publishedAt: delivery.publishedAt,
      };
      await announceEnds(tx, [
        {
          ...ended,
          companyId: tx.companyId,
          requestId: tx.requestId,
          end: { kind: 'end', status: 'PUBLISHED', warning },
        },
      ]);
    }
    return ok(delivery);
  });
}

async function isTaken(tx: Database, channelId: string, externalId: string): Promise<boolean> {
  await tx.lock(`adopt-post:${channelId}`);
  const holders = await tx.execute(sql`
    select from publishing.delivery
    where company_id = ${COMPANY} and channel_id = ${channelId} and external_id = ${externalId}`);
  return holders > 0;
}
