import type { Database } from '#shared/database';
import { required } from '#shared/errors';
import { type CompanySettings, readCompanySettings } from '../../settings/index.js';
import { postDeliveries } from '../post-deliveries.js';
import type { PostEntity } from '../post.entity.js';
import { isApproved, statusOnceApproved } from '../post-status.js';
import { applyTransition, setTimes, setWallTimes, transitionPosts } from '../post.store.js';
import {
  changesInstant,
  type Move,
  type PostTime,
  type ZoneMove,
  zoneRulesOf,
} from './post-time.js';

// Each function here takes unsent posts only.
// The caller must have locked or inserted the posts in this transaction.

/**
 * Gives a post another time, or none. An approval covers the content, so the post keeps it.
 * Without `time`, the post keeps its own, and only its deliveries start afresh.
 */
export async function movePost(tx: Database, post: PostEntity, time?: PostTime): Promise<void> {
  if (time) Object.assign(post, time, { zoneRules: zoneRulesOf(time) });
  post.isMissAnnounced = false;
  if (isApproved(post.status)) await scheduleApproved(tx, post, await readCompanySettings(tx));
}

/** Does the same for thousands of posts, in a few statements. No time may be in the past. */
export async function movePosts(tx: Database, moves: Move[]): Promise<void> {
  const approved = (await setTimes(tx, moves)).filter(({ status }) => isApproved(status));
  const idsWhere = (hasTime: boolean): string[] =>
    approved.filter(({ scheduledAt }) => hasTime === (scheduledAt !== null)).map(({ id }) => id);
  await transitionPosts(tx, 'schedule', idsWhere(true));
  await transitionPosts(tx, 'unschedule', idsWhere(false));
  await postDeliveries.one.reschedule(tx, approved);
}

/** A post whose instant stays the same keeps its deliveries as they are, with their uploads. */
export async function applyZoneMoves(tx: Database, moves: ZoneMove[]): Promise<void> {
  await setWallTimes(
    tx,
    moves.filter((move) => !changesInstant(move)),
  );
  await movePosts(tx, moves.filter(changesInstant));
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
