import { z } from 'zod';
import { sql } from '#shared/database';
import { defineJob, enqueueAll, jobRequest } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { IS_QUEUED } from './queue.queries.js';
import { rollForwardJob } from './roll-forward.js';

export const findOverdueJob = defineJob('find-overdue-queue-items', z.object({}));

/** Slots are whole minutes, so a run each minute meets an item right at its time. */
export async function findOverdueItems({ db }: Context): Promise<void> {
  const queues = await db.acrossCompanies.rows<{ queueId: string; companyId: string }>(sql`
    select distinct item.queue_id, item.company_id from publishing.queue_item item
    join publishing.post on ${IS_QUEUED}
    where item.occurrence_at <= now() and post.status <> 'SCHEDULED'`);
  await enqueueAll(
    db,
    queues.map(({ queueId, companyId }) =>
      jobRequest(rollForwardJob, { queueId }, { companyId, key: queueId }),
    ),
  );
}
