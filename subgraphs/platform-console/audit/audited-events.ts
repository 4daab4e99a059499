import {
  channelConnected,
  channelDisconnected,
  channelExpired,
  type EventType,
  postApproved,
  postRejected,
  postSubmitted,
} from '#shared/contracts';
import { type EventHandler, onEvent } from '#shared/runtime';
import { AuditLogEntity } from './audit-log.entity.js';

/** Operators read the log, so it names what it keeps: never text, nor a reviewer's feedback. */
interface Subject {
  entity: string;
  entityId: string;
  after: object;
}

function post({ postId, version }: { postId: string; version: number }): Subject {
  return { entity: 'Post', entityId: postId, after: { version } };
}

function channel(data: { channelId: string; platform: string; handle: string }): Subject {
  const { channelId, platform, handle } = data;
  return { entity: 'Channel', entityId: channelId, after: { platform, handle } };
}

function audited<Data>(
  event: EventType<Data>,
  action: string,
  subjectOf: (data: NoInfer<Data>) => Subject,
): EventHandler {
  return onEvent(event, async ({ db }, { id, occurredAt, cause, data }) => {
    const { after, ...subject } = subjectOf(data);
    // The entry takes the occurrence's id, so hearing it again adds nothing.
    await db.em.upsert(
      AuditLogEntity,
      {
        id,
        action,
        ...subject,
        ...cause,
        details: { before: null, after },
        companyId: db.companyId,
        requestId: db.requestId,
        createdAt: occurredAt,
      },
      { onConflictAction: 'ignore' },
    );
  });
}

/** What happens in publishing reaches the log as events. */
export const auditedEvents = [
  audited(postSubmitted, 'SUBMIT', post),
  audited(postApproved, 'APPROVE', post),
  audited(postRejected, 'REJECT', post),
  audited(channelConnected, 'CONNECT', channel),
  audited(channelDisconnected, 'DISCONNECT', channel),
  audited(channelExpired, 'EXPIRE', channel),
];
