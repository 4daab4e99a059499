import type { Database } from '#shared/database';
import { required } from '#shared/errors';
import { type CompanySettings, readCompanySettings } from '../../settings/index.js';
import { postDeliveries } from '../post-deliveries.js';
import type { PostEntity } from '../post.entity.js';
import { isApproved, statusOnceApproved } from '../post-status.js';
import { applyTransition, type Move, setTimes, transitionPosts } from '../post.store.js';

// Each function here takes unsent posts only.
// The caller must have locked or inserted the posts in this transaction.

/** Gives a post another time, or none. An approval covers the content, so the post keeps it. */
export async function movePost(
  tx: Database,
  post: PostEntity,
  scheduledAt: Date | null,
): Promise<void> {
  post.scheduledAt = scheduledAt;
  post.isMissAnnounced = false;
  if (isApproved(post.status)) await scheduleApproved(tx, post, await readCompanySettings(tx));
}

/** Does the same for thousands of posts, in a few statements. */
export async function movePosts(tx: Database, moves: Move[], timeZone: string): Promise<void> {
  const approved = (await setTimes(tx, moves, timeZone)).filter(({ status }) => isApproved(status));
  const idsWhere = (hasTime: boolean): string[] =>
    approved.filter(({ scheduledAt }) => hasTime === (scheduledAt !== null)).map(({ id }) => id);
  await transitionPosts(tx, 'schedule', idsWhere(true));
  await transitionPosts(tx, 'unschedule', idsWhere(false));
  await postDeliveries.one.reschedule(tx, approved);
}

/** Schedules an approved post if it can still meet its time, and unschedules it otherwise. */
export async function scheduleApproved(
  tx: Database,
  post: PostEntity,
  { maxLatenessMinutes }: CompanySettings,
): Promise<void> {
  post.approvedVersion = post.version;
  if (statusOnceApproved(post.scheduledAt, maxLatenessMinutes, tx.clock.now()) === 'SCHEDULED') {
    applyTransition(post, 'schedule');
    await postDeliveries.one.schedule(tx, post.id, required(post.scheduledAt, 'a time'));
  } else if (post.status === 'SCHEDULED') {
    applyTransition(post, 'unschedule');
    await postDeliveries.one.unschedule(tx, post.id);
  }
}
