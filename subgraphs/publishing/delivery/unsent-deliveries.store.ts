import {
  columnsOf,
  COMPANY,
  computed,
  type Database,
  given,
  jsonb,
  newId,
  sql,
} from '#shared/database';
import { required } from '#shared/errors';
import { enqueueAll } from '#shared/jobs';
import { CHANNEL_COLUMNS } from '../channels/index.js';
import type { PostDeliveries } from '../posts/index.js';
import { DeliveryEntity } from './delivery.entity.js';
import { batchRequests, deliveryRequest, MAX_RANKED_DELIVERIES } from './delivery-schedule.js';

const ID = columnsOf(DeliveryEntity, ['id']);
/** Dropping the lease stops a worker that has claimed the delivery but not yet started it. */
const NO_WAIT_OR_LEASE = sql`wait_reason = null, lease_token = null, lease_until = null`;

/** The deliveries of a post that has not started publishing. */
export const unsentDeliveries: PostDeliveries = {
  channelsOf: (db, postId) =>
    db.rows(sql`
      select ${CHANNEL_COLUMNS} from publishing.delivery
      join publishing.channel on channel.company_id = ${COMPANY} and channel.id = delivery.channel_id
      where delivery.company_id = ${COMPANY} and delivery.post_id = ${postId}
      order by delivery.position`),

  goesToAny: (channelIds) => sql`post.id in (
    select post_id from publishing.delivery where company_id = ${COMPANY} and channel_id = any(${channelIds}))`,

  async setChannels(tx, postId, channels) {
    const channelIds = channels.map(({ id }) => id);
    await tx.execute(sql`
      with dropped as (
        delete from publishing.delivery
        where company_id = ${COMPANY} and post_id = ${postId} and channel_id <> all(${channelIds})
      )
      insert into publishing.delivery (id, company_id, post_id, channel_id, position)
      select id, ${COMPANY}, ${postId}, channel_id, position
      from unnest(${channelIds.map(() => newId())}::uuid[], ${channelIds}::uuid[])
        with ordinality as chosen (id, channel_id, position)
      on conflict (post_id, channel_id) do update set position = excluded.position`);
  },

  async attachmentsOf(db, postId) {
    const deliveries = await db.em.find(
      DeliveryEntity,
      { postId },
      { fields: ['channelId', 'attachments'], disableIdentityMap: true },
    );
    return new Map(deliveries.map(({ channelId, attachments }) => [channelId, attachments ?? {}]));
  },

  async setAttachments(tx, postId, byChannel) {
    if (byChannel.size === 0) return;
    await tx.execute(sql`
      update publishing.delivery set attachments = ${jsonb(Object.fromEntries(byChannel))} -> channel_id::text
      where company_id = ${COMPANY} and post_id = ${postId}`);
  },

  async schedule(tx, postId, at) {
    const dueTogether = await tx.row(sql`
      select ${computed<{ count: number }>({ count: sql`count(*)` })} from (
        select from publishing.delivery
        where company_id = ${COMPANY}
          and next_attempt_at between ${at}::timestamptz - interval '1 minute' and ${at}
        limit ${MAX_RANKED_DELIVERIES}) as due_together`);
    const deliveries = await tx.rows(sql`
      update publishing.delivery set due_at = ${at}, next_attempt_at = ${at}, ${NO_WAIT_OR_LEASE}
      where company_id = ${COMPANY} and post_id = ${postId}
      returning ${ID}`);
    await enqueueAll(tx, batchRequests(deliveries, at, required(dueTogether, 'a count').count));
  },

  async reschedule(tx, posts) {
    if (posts.length === 0) return;
    const deliveries = await tx.rows(sql`
      update publishing.delivery set due_at = move.time, next_attempt_at = move.time, ${NO_WAIT_OR_LEASE}
      from unnest(${posts.map(({ id }) => id)}::uuid[], ${posts.map(({ scheduledAt }) => scheduledAt)}::timestamptz[]) as move (post_id, time)
      where company_id = ${COMPANY} and delivery.post_id = move.post_id
      returning ${columnsOf(DeliveryEntity, ['id', 'dueAt'])}`);
    await enqueueAll(
      tx,
      deliveries.flatMap(({ id, dueAt }) => (dueAt ? deliveryRequest(id, dueAt) : [])),
    );
  },

  unschedule: (tx, postId) => takeOffSchedule(tx, postId, 'PENDING'),
  cancel: (tx, postId) => takeOffSchedule(tx, postId, 'CANCELED'),
};

/** Their jobs stay in the queue, and will find nothing to claim. */
async function takeOffSchedule(
  tx: Database,
  postId: string,
  status: 'PENDING' | 'CANCELED',
): Promise<void> {
  await tx.execute(sql`
    update publishing.delivery
    set status = ${status}, due_at = null, next_attempt_at = null, ${NO_WAIT_OR_LEASE}
    where company_id = ${COMPANY} and post_id = ${postId}`);
}

/** Has the deliveries that wait for a person look again now. The sweep finds any that this skips. */
export async function wakeHeldDeliveries(tx: Database, channelId?: string): Promise<void> {
  const now = new Date();
  const woken = await tx.rows(sql`
    update publishing.delivery set next_attempt_at = ${now}
    where company_id = ${COMPANY} and id in (
      select id from publishing.delivery
      where company_id = ${COMPANY} and next_attempt_at is not null
        and wait_reason in ('PAUSED', 'CHANNEL_EXPIRED')
        ${given(channelId, (id) => sql`and channel_id = ${id}`)}
      for update skip locked)
    returning ${ID}`);
  await enqueueAll(tx, batchRequests(woken, now));
}
