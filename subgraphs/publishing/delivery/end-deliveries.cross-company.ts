import type { Platform } from '#shared/contracts';
import { type Database, jsonb, newId, sql } from '#shared/database';
import { deliveryFailed, deliveryPublished, deliveryUnconfirmed } from '#shared/events';
import { enqueueAll, eventRequest, type JobRequest } from '#shared/jobs';
import { statusOfDeliveries } from '../posts/post-status.js';
import type { DeliveryStatus, End } from './delivery-state.js';

// A worker ends many companies' deliveries in one transaction. Every id here comes from a row that
// was read for its own company.

export interface EndedDelivery {
  id: string;
  companyId: string;
  requestId: string;
  postId: string;
  channelId: string;
  platform: Platform;
  externalId: string | null;
  url: string | null;
  publishedAt: Date | null;
  end: End;
}

/**
 * Taken before any of a post's deliveries is written, so that two ending at once see each other.
 * Returns the posts that it got. Waiting for one post cannot deadlock; waiting for several could.
 */
export async function lockPosts(
  tx: Database,
  postIds: string[],
  { mayWait }: { mayWait: boolean },
): Promise<Set<string>> {
  const locked = await tx.acrossCompanies.rows<{ id: string }>(sql`
    select id from publishing.post where id = any(${postIds}) for no key update ${mayWait ? sql`` : sql`skip locked`}`);
  return new Set(locked.map(({ id }) => id));
}

/** All that follows from their ends, in their transaction: post status, dead letter and event. */
export async function announceEnds(tx: Database, deliveries: EndedDelivery[]): Promise<void> {
  await updatePostStatuses(
    tx,
    deliveries.map(({ postId }) => postId),
  );
  const letters = deliveries.flatMap(({ id, companyId, postId, end }) =>
    end.status === 'PUBLISHED'
      ? []
      : { id: newId(), companyId, postId, deliveryId: id, failure: end.failure },
  );
  if (letters.length > 0) {
    await tx.acrossCompanies.execute(sql`
      insert into publishing.dead_letter (id, company_id, post_id, delivery_id, failure)
      select * from jsonb_to_recordset(${jsonb(letters)})
        as letter (id uuid, "companyId" uuid, "postId" uuid, "deliveryId" uuid, failure jsonb)`);
  }
  await enqueueAll(
    tx,
    deliveries.map((delivery) => ({
      ...eventOf(delivery),
      companyId: delivery.companyId,
      requestId: delivery.requestId,
    })),
  );
}

export async function updatePostStatuses(tx: Database, postIds: string[]): Promise<void> {
  const posts = await tx.acrossCompanies.rows<{ id: string; statuses: DeliveryStatus[] }>(sql`
    select post_id as id, array_agg(status) as statuses from publishing.delivery where post_id = any(${postIds}) group by 1`);
  await tx.acrossCompanies.execute(sql`
    update publishing.post set status = next.status, updated_at = now()
    from unnest(${posts.map(({ id }) => id)}::uuid[], ${posts.map(({ statuses }) => statusOfDeliveries(statuses))}::text[]) as next (id, status)
    where post.id = next.id and post.status <> next.status`);
}

function eventOf({
  id,
  postId,
  channelId,
  platform,
  externalId,
  url,
  publishedAt,
  end,
}: EndedDelivery): JobRequest {
  const about = { postId, deliveryId: id, channelId, platform };
  if (end.status !== 'PUBLISHED') {
    return eventRequest(end.status === 'FAILED' ? deliveryFailed : deliveryUnconfirmed, {
      ...about,
      failure: end.failure,
    });
  }
  return eventRequest(deliveryPublished, {
    ...about,
    externalId,
    url,
    publishedAt: (publishedAt ?? new Date()).toISOString(),
    warning: end.warning,
  });
}
