import { z } from 'zod';
import { sql } from '#shared/database';
import { postMissed } from '#shared/events';
import { defineJob, enqueueAll, eventRequest } from '#shared/jobs';
import type { PublishingContext } from '../services.js';
import { eventDataOf } from './approval.js';
import type { PostEntity } from './post.entity.js';

const BATCH_SIZE = 5000;

export const announceMissedJob = defineJob('announce-missed-posts', z.object({}));

/** Announces, once, each submitted post that has passed its time without being scheduled. */
export function announceMissedPosts({ db }: PublishingContext): Promise<void> {
  return db.atomically(async (tx) => {
    const missed = await tx.acrossCompanies.rows<
      Pick<PostEntity, 'id' | 'companyId' | 'version' | 'createdById' | 'scheduledAt'>
    >(sql`
      update publishing.post set is_miss_announced = true
      where id in (
        select id from publishing.post
        where status in ('PENDING_APPROVAL', 'APPROVED') and not is_miss_announced and scheduled_at < now()
        limit ${BATCH_SIZE} for update skip locked)
      returning id, company_id, version, created_by_id, scheduled_at`);
    await enqueueAll(
      tx,
      missed.map((post) => ({
        ...eventRequest(postMissed, eventDataOf(post)),
        companyId: post.companyId,
      })),
    );
  });
}
