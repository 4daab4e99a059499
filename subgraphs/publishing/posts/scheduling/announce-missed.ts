import { z } from 'zod';
import { postMissed } from '#shared/contracts';
import { defineJob, enqueueAll, eventRequest } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { eventDataOf } from '../event-data.js';
import { claimMissedPosts } from '../post.cross-company.store.js';

const BATCH_SIZE = 5000;

export const announceMissedJob = defineJob('announce-missed-posts', z.object({}));

/** Announces, once, each submitted post that has passed its time without being scheduled. */
export function announceMissedPosts({ db }: Context): Promise<void> {
  return db.atomically(async (tx) => {
    const missed = await claimMissedPosts(tx, BATCH_SIZE);
    await enqueueAll(
      tx,
      missed.map((post) => ({
        ...eventRequest(postMissed, eventDataOf(post)),
        companyId: post.companyId,
      })),
    );
  });
}
