import { z } from 'zod';
import { columnsOf, computed, sql } from '#shared/database';
import { defineJob, enqueueAll, jobKey } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { deliverJob, deliveryRequest } from '../delivery-schedule.js';
import { DeliveryEntity } from '../delivery.entity.js';

const BATCH_SIZE = 10_000;

export const sweepJob = defineJob('sweep-deliveries', z.object({}));

/** The safety net: gives a job to each due delivery that has none, or whose reason to wait has gone. */
export function sweepDeliveries({ db, log }: Context): Promise<void> {
  return db.atomically(async (tx) => {
    const stranded = await tx.acrossCompanies.rows(sql`
      update publishing.delivery set next_attempt_at = least(next_attempt_at, now())
      where id in (
        select delivery.id from publishing.delivery
        join publishing.channel on channel.id = delivery.channel_id
        left join publishing.settings on settings.company_id = delivery.company_id
        where next_attempt_at is not null and (lease_until is null or lease_until < now())
          and (
            next_attempt_at < now() and not exists (
              select from graphile_worker._private_jobs job
              where job.key = ${jobKey(deliverJob, '')} || delivery.id
                and job.attempts < job.max_attempts and job.run_at < now() + interval '1 minute')
            or next_attempt_at > now() and wait_reason in ('PAUSED', 'CHANNEL_EXPIRED')
              and settings.paused_at is null and channel.status <> 'EXPIRED'
          )
        limit ${BATCH_SIZE} for update of delivery skip locked)
      returning ${columnsOf(DeliveryEntity, ['id', 'companyId'])}, ${computed<{ nextAttemptAt: Date }>({ nextAttemptAt: sql`next_attempt_at` })}`);
    if (stranded.length === 0) return;

    await enqueueAll(
      tx,
      stranded.map(({ id, companyId, nextAttemptAt }) => ({
        ...deliveryRequest(id, nextAttemptAt),
        companyId,
      })),
    );
    log.warn({ count: stranded.length }, 'The sweep rescued stranded deliveries.');
  });
}
