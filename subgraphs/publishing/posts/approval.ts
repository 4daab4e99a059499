import { err, ok, type Result } from 'neverthrow';
import type { z } from 'zod';
import type { Database } from '#shared/database';
import { required, ValidationError } from '#shared/errors';
import { postApproved, postSubmitted } from '#shared/events';
import { emit, type EventCause } from '#shared/jobs';
import type { ChannelRow } from '../channels/channel.queries.js';
import { scheduleDeliveries, unscheduleDeliveries } from '../delivery/delivery-schedule.js';
import type { CompanySettings } from '../settings/settings.entity.js';
import { readCompanySettings } from '../settings/settings.queries.js';
import { checkContent } from './check-content.js';
import type { PostEntity } from './post.entity.js';
import { isApproved, statusOnceApproved } from './post-status.js';

// The moves of the approval flow. Each takes a post that its transaction has locked or made.

export function checkPost(post: PostEntity, channels: ChannelRow[]): Result<void, ValidationError> {
  const issues = checkContent(post, channels);
  return issues.length > 0 ? err(new ValidationError(issues)) : ok();
}

/** Puts the present version up for approval, which the policy NONE gives at once. */
export async function requestApproval(
  tx: Database,
  post: PostEntity,
  channels: ChannelRow[],
  cause: EventCause,
): Promise<Result<PostEntity, ValidationError>> {
  const checked = checkPost(post, channels);
  if (checked.isErr()) return err(checked.error);

  const settings = await readCompanySettings(tx);
  post.rejectionFeedback = null;
  if (settings.approvalPolicy === 'NONE') {
    await grantApproval(tx, post, settings, cause);
  } else {
    await withdrawApproval(tx, post);
    post.status = 'PENDING_APPROVAL';
    await emit(tx, postSubmitted, eventDataOf(post), cause);
  }
  return ok(post);
}

export async function grantApproval(
  tx: Database,
  post: PostEntity,
  settings: CompanySettings,
  cause: EventCause,
): Promise<void> {
  post.approvedById = cause.userId;
  post.approvedAt = new Date();
  await placeApproved(tx, post, settings);
  await emit(tx, postApproved, eventDataOf(post), cause);
}

/** Gives an unsent post another time, or none. An approval covers the content, so it stands. */
export async function moveInTime(
  tx: Database,
  post: PostEntity,
  scheduledAt: Date | null,
): Promise<void> {
  post.scheduledAt = scheduledAt;
  post.isMissAnnounced = false;
  if (isApproved(post.status)) await placeApproved(tx, post, await readCompanySettings(tx));
}

export async function withdrawApproval(tx: Database, post: PostEntity): Promise<void> {
  if (post.status === 'SCHEDULED') await unscheduleDeliveries(tx, post.id, 'PENDING');
  post.approvedVersion = post.approvedById = post.approvedAt = null;
}

export function eventDataOf(
  post: Pick<PostEntity, 'version' | 'createdById' | 'scheduledAt'> & { id: string },
): z.output<typeof postApproved.schema> {
  const { id, version, createdById, scheduledAt } = post;
  return {
    postId: id,
    version,
    authorId: createdById,
    scheduledAt: scheduledAt?.toISOString() ?? null,
  };
}

async function placeApproved(
  tx: Database,
  post: PostEntity,
  { maxLatenessMinutes }: CompanySettings,
): Promise<void> {
  const wasScheduled = post.status === 'SCHEDULED';
  post.approvedVersion = post.version;
  post.status = statusOnceApproved(post.scheduledAt, maxLatenessMinutes, new Date());
  if (post.status === 'SCHEDULED')
    await scheduleDeliveries(tx, post.id, required(post.scheduledAt, 'a time'));
  else if (wasScheduled) await unscheduleDeliveries(tx, post.id, 'PENDING');
}
