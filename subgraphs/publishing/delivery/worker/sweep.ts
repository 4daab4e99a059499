import { z } from 'zod';
import { defineJob, enqueueAll } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { deliveryRequest } from '../delivery-schedule.js';
import { wakeStrandedDeliveries } from '../store/upkeep.cross-company.store.js';

const BATCH_SIZE = 10_000;

export const sweepJob = defineJob('sweep-deliveries', z.object({}));

/** The safety net: gives a job to each due delivery that has none, or whose reason to wait has gone. */
export function sweepDeliveries({ db, log }: Context): Promise<void> {
  return db.atomically(async (tx) => {
    const stranded = await wakeStrandedDeliveries(tx, BATCH_SIZE);
    if (stranded.length === 0) return;
    await enqueueAll(
      tx,
      stranded.map(({ id, companyId, runAt }) => ({ ...deliveryRequest(id, runAt), companyId })),
    );
    log.warn({ count: stranded.length }, 'The sweep rescued stranded deliveries.');
  });
}
