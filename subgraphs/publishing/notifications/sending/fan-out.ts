import { COMPANY, newId, sql } from '#shared/database';
import { type EmittedEvent, enqueueAll } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import type { DestinationKind } from '../destinations/destination.entity.js';
import { fullNoticeOf } from '../full-notice.js';
import type { NoticeKind } from '../notices.js';
import { sendRequest } from './send-notification.js';
import { slackMessageOf } from './slack-message.js';

/** Gives each destination that wants the event a notification, whose body never changes after. */
export async function fanOut(
  context: Context,
  kind: NoticeKind,
  emitted: EmittedEvent,
): Promise<void> {
  const { id, type, occurredAt, data } = emitted;
  const destinations = await context.db.rows<{ id: string; kind: DestinationKind }>(sql`
    select id, kind from publishing.destination
    where company_id = ${COMPANY} and ${type} = any(events) and disabled_reason is null`);
  if (destinations.length === 0) return;

  const bodies: Record<DestinationKind, string> = {
    Webhook: JSON.stringify({ type, timestamp: occurredAt, data }),
    SlackDestination: JSON.stringify(slackMessageOf(await fullNoticeOf(context, kind, emitted))),
  };
  await context.db.atomically(async (tx) => {
    const added = await tx.rows<{ id: string }>(sql`
      insert into publishing.notification (id, company_id, destination_id, event_id, event_type, body)
      select id, ${COMPANY}, destination_id, ${id}, ${type}, body
      from unnest(
        ${destinations.map(() => newId())}::uuid[],
        ${destinations.map((destination) => destination.id)}::uuid[],
        ${destinations.map((destination) => bodies[destination.kind])}::text[]
      ) as addressed (id, destination_id, body)
      on conflict (destination_id, event_id) do nothing
      returning id`);
    await enqueueAll(
      tx,
      added.map((notification) => sendRequest(notification.id)),
    );
  });
}
