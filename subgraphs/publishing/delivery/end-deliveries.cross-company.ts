import {
  deliveryFailed,
  deliveryPublished,
  deliveryUnconfirmed,
  type Platform,
} from '#shared/contracts';
import { computed, type Database, jsonb, newId, sql } from '#shared/database';
import { enqueueAll, eventRequest, type JobRequest } from '#shared/jobs';
import { transitionEach } from '../posts/index.js';
import type { DeliveryStatus, End } from './delivery-state.js';
import { transitionFor } from './post-outcome.js';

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
  const posts = await tx.acrossCompanies.rows(sql`
    select ${computed<{ id: string; statuses: DeliveryStatus[] }>({ id: sql`post_id`, statuses: sql`array_agg(status)` })}
    from publishing.delivery where post_id = any(${postIds}) group by 1`);
  await transitionEach(
    tx,
    posts.map(({ id, statuses }) => ({ id, transition: transitionFor(statuses) })),
  );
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
