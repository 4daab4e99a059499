import { COMPANY, type Database, sql } from '#shared/database';
import { enqueueAll } from '#shared/jobs';
import { deliveryRequest } from '../delivery/delivery-schedule.js';

export interface Move {
  postId: string;
  /** In the future, or null for no time. */
  to: Date | null;
}

/** What `moveInTime` does to one post, for thousands in a few statements. They are unsent and locked. */
export async function movePosts(tx: Database, moves: Move[], timeZone: string): Promise<void> {
  const deliveries = await tx.rows<{ id: string; dueAt: Date | null }>(sql`
    with moved as (
      update publishing.post
      set scheduled_at = move.time, time_zone = ${timeZone}, is_miss_announced = false, updated_at = now(),
        status = case
          when status not in ('APPROVED', 'SCHEDULED') then status
          when move.time is null then 'APPROVED' else 'SCHEDULED' end
      from unnest(${moves.map(({ postId }) => postId)}::uuid[], ${moves.map(({ to }) => to)}::timestamptz[]) as move (id, time)
      where company_id = ${COMPANY} and post.id = move.id
      returning post.id, status, scheduled_at
    )
    update publishing.delivery
    set due_at = moved.scheduled_at, next_attempt_at = moved.scheduled_at, wait_reason = null,
      lease_token = null, lease_until = null
    from moved
    where company_id = ${COMPANY} and post_id = moved.id and moved.status in ('APPROVED', 'SCHEDULED')
    returning delivery.id, due_at`);
  await enqueueAll(
    tx,
    deliveries.flatMap(({ id, dueAt }) => (dueAt ? deliveryRequest(id, dueAt) : [])),
  );
}
