import type { Database } from '#shared/database';
import { startOfMonth } from './meter.store.js';
import { ConsumptionEntity } from './usage.entity.js';

/** Last month's keys stay, so that Crier still recognises a retry just after a new month begins. */
export async function deleteOldConsumptionKeys(db: Database): Promise<void> {
  await db.acrossCompanies.em.nativeDelete(ConsumptionEntity, {
    month: { $lt: startOfMonth({ monthsAgo: 1 }) },
  });
}
