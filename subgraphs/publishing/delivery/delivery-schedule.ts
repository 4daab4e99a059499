import { z } from 'zod';
import { COMPANY, type Database, given, sql } from '#shared/database';
import { required } from '#shared/errors';
import { defineJob, enqueueAll, type JobRequest, jobRequest } from '#shared/jobs';

export const deliverJob = defineJob('deliver', z.object({ deliveryId: z.string() }), {
  lane: 'delivery',
});

/** Of a company's deliveries that are due together, each 20 rank behind the 20 before. */
const DELIVERIES_PER_RANK = 20;
const LOWEST_RANK = 10;

/** A delivery has one job: a newer request replaces the one that waits. */
export function deliveryRequest(deliveryId: string, runAt: Date, priority = 0): JobRequest {
  return jobRequest(deliverJob, { deliveryId }, { key: deliveryId, runAt, priority });
}

/** Jobs for deliveries that are due together. A long batch gives way to other companies' posts. */
export function batchRequests(
  deliveries: { id: string }[],
  runAt: Date,
  alreadyDue = 0,
): JobRequest[] {
  return deliveries.map(({ id }, index) => {
    const rank = Math.floor((alreadyDue + index) / DELIVERIES_PER_RANK);
    return deliveryRequest(id, runAt, Math.min(rank, LOWEST_RANK));
  });
}

/** For an unsent post whose row is locked. Dropping the lease stops a claim that is in hand. */
export async function scheduleDeliveries(tx: Database, postId: string, at: Date): Promise<void> {
  const crowd = await tx.row<{ count: number }>(sql`
    select count(*) from (
      select from publishing.delivery
      where company_id = ${COMPANY}
        and next_attempt_at between ${at}::timestamptz - interval '1 minute' and ${at}
      limit ${DELIVERIES_PER_RANK * LOWEST_RANK}) due_together`);
  const deliveries = await tx.rows<{ id: string }>(sql`
    update publishing.delivery
    set due_at = ${at}, next_attempt_at = ${at}, wait_reason = null, lease_token = null, lease_until = null
    where company_id = ${COMPANY} and post_id = ${postId}
    returning id`);
  await enqueueAll(tx, batchRequests(deliveries, at, required(crowd, 'a count').count));
}

/** Their jobs stay, and find nothing to claim. */
export async function unscheduleDeliveries(
  tx: Database,
  postId: string,
  status: 'PENDING' | 'CANCELED',
): Promise<void> {
  await tx.execute(sql`
    update publishing.delivery
    set status = ${status}, due_at = null, next_attempt_at = null, wait_reason = null,
      lease_token = null, lease_until = null
    where company_id = ${COMPANY} and post_id = ${postId}`);
}

/** Has the deliveries that wait for a person look again now. The sweep finds any that this skips. */
export async function wakeHeldDeliveries(tx: Database, channelId?: string): Promise<void> {
  const now = new Date();
  const woken = await tx.rows<{ id: string }>(sql`
    update publishing.delivery set next_attempt_at = ${now}
    where company_id = ${COMPANY} and id in (
      select id from publishing.delivery
      where company_id = ${COMPANY} and next_attempt_at is not null
        and wait_reason in ('PAUSED', 'CHANNEL_EXPIRED')
        ${given(channelId, (id) => sql`and channel_id = ${id}`)}
      for update skip locked)
    returning id`);
  await enqueueAll(tx, batchRequests(woken, now));
}
