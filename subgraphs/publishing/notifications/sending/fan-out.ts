import { type EmittedEvent, enqueueAll } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import type { DestinationKind } from '../destinations/destination.entity.js';
import { fullNoticeOf } from '../full-notice.js';
import type { NoticeKind } from '../notices.js';
import { findDestinationsFor } from './notification.queries.js';
import { insertNotifications } from './notification.store.js';
import { sendJobRequest } from './send-notification.js';
import { slackMessageOf } from './slack-message.js';

/**
 * Creates a notification for each destination that wants the event. Its body is stored, so every
 * attempt sends the same one.
 */
export async function fanOut(
  context: Context,
  kind: NoticeKind,
  emitted: EmittedEvent,
): Promise<void> {
  const { type, occurredAt, data } = emitted;
  const destinations = await findDestinationsFor(context.db, type);
  if (destinations.length === 0) return;

  const bodies: Record<DestinationKind, string> = {
    Webhook: JSON.stringify({ type, timestamp: occurredAt, data }),
    SlackDestination: JSON.stringify(slackMessageOf(await fullNoticeOf(context, kind, emitted))),
  };
  await context.db.atomically(async (tx) => {
    const added = await insertNotifications(
      tx,
      emitted,
      destinations.map((destination) => ({
        destinationId: destination.id,
        body: bodies[destination.kind],
      })),
    );
    await enqueueAll(
      tx,
      added.map((notification) => sendJobRequest(notification.id)),
    );
  });
}
