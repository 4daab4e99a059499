import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Database } from '#shared/database';
import { required, ValidationError, type ValidationIssue } from '#shared/errors';
import { postApproved, postRejected, postSubmitted } from '#shared/events';
import { causeSchema, defineJob, emit, enqueue, type EventCause } from '#shared/jobs';
import type { ChannelRow } from '../channels/channel.queries.js';
import { scheduleDeliveries, unscheduleDeliveries } from '../delivery/delivery-schedule.js';
import { fixAttachments } from '../media/attachments/submitted-attachments.js';
import { surveyMedia } from '../media/attachments/survey-media.js';
import type { PublishingContext } from '../services.js';
import type { CompanySettings } from '../settings/settings.entity.js';
import { readCompanySettings } from '../settings/settings.queries.js';
import { checkContent, distinct } from './check-content.js';
import type { PostEntity } from './post.entity.js';
import { isApproved, statusOnceApproved } from './post-status.js';

// The moves of the approval flow. Each takes a post that its transaction has locked or made.

export const finishSubmissionJob = defineJob(
  'finish-submission',
  z.object({ postId: z.string(), cause: causeSchema }),
  { lane: 'video', isOnePerCompany: true },
);

/** A request's context, or for a job, its services with the cause of the request behind it. */
export type Submitter = Pick<PublishingContext, 'cause' | 'services'>;

export function checkPost(
  post: PostEntity,
  channels: ChannelRow[],
  mediaIssues: ValidationIssue[],
): Result<void, ValidationError> {
  const issues = [...checkContent(post, channels), ...distinct(mediaIssues)];
  return issues.length > 0 ? err(new ValidationError(issues)) : ok();
}

/**
 * Puts the present version up for approval, which the policy NONE gives at once. If renditions
 * are still to be made, a job makes them and calls this again. An `err` changes nothing.
 */
export async function requestApproval(
  tx: Database,
  post: PostEntity,
  channels: ChannelRow[],
  { cause, services }: Submitter,
): Promise<Result<PostEntity, ValidationError>> {
  const media = await surveyMedia(tx, post, channels, services.media.abilities);
  const checked = checkPost(post, channels, media.issues);
  if (checked.isErr()) return err(checked.error);

  const settings = await readCompanySettings(tx);
  post.rejectionFeedback = null;
  post.lacksRenditions = media.orders.length > 0;
  await fixAttachments(tx, post.id, media.attachments);
  if (settings.approvalPolicy === 'NONE' && !post.lacksRenditions) {
    await grantApproval(tx, post, settings, cause);
    return ok(post);
  }

  await withdrawApproval(tx, post);
  post.status = 'PENDING_APPROVAL';
  if (post.lacksRenditions)
    await enqueue(tx, finishSubmissionJob, { postId: post.id, cause }, { key: post.id });
  else await emit(tx, postSubmitted, eventDataOf(post), cause);
  return ok(post);
}

export async function returnToAuthor(
  tx: Database,
  post: PostEntity,
  feedback: string,
  cause: EventCause,
): Promise<void> {
  post.status = 'DRAFT';
  post.rejectionFeedback = feedback;
  await emit(tx, postRejected, { ...eventDataOf(post), feedback }, cause);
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
