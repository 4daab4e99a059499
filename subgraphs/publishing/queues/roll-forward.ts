import { z } from 'zod';
import { postMissed } from '#shared/contracts';
import { COMPANY, type Database, sql } from '#shared/database';
import { defineJob, enqueueAll, eventRequest } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { eventDataOf, type PostEntity } from '../posts/index.js';
import { LockedQueue } from './locked-queue.js';

export const rollForwardJob = defineJob('roll-queue-forward', z.object({ queueId: z.string() }));

/** Places what has no future time and is not scheduled: items that passed their time, then those without one. */
export function rollForward({ db }: Context, { queueId }: { queueId: string }): Promise<void> {
  return db.atomically(async (tx) => {
    const locked = (await LockedQueue.open(tx, queueId)).unwrapOr(null);
    if (!locked) return;
    const overdue = await announceOverdue(
      tx,
      locked.items.map(({ postId }) => postId),
    );
    await locked.placeInFreeOccurrences(
      locked.items.filter(({ postId, occurrenceAt }) => !occurrenceAt || overdue.has(postId)),
    );
  });
}

/** Moving a post hides that it missed its time, so that is announced first. Returns the overdue posts' ids. */
async function announceOverdue(tx: Database, postIds: string[]): Promise<Set<string>> {
  type Overdue = Pick<
    PostEntity,
    'id' | 'status' | 'version' | 'createdById' | 'scheduledAt' | 'isMissAnnounced'
  >;
  const posts = await tx.rows<Overdue>(sql`
    select id, status, version, created_by_id, scheduled_at, is_miss_announced from publishing.post
    where company_id = ${COMPANY} and id = any(${postIds}) and scheduled_at <= now() and status <> 'SCHEDULED'`);
  const unannounced = posts.filter(
    ({ status, isMissAnnounced }) => status !== 'DRAFT' && !isMissAnnounced,
  );
  await enqueueAll(
    tx,
    unannounced.map((post) => eventRequest(postMissed, eventDataOf(post))),
  );
  return new Set(posts.map(({ id }) => id));
}
