import { type Database, sql } from '#shared/database';
import { THIS_MONTH } from './meter.store.js';

/** Last month's keys stay, so that Crier still recognises a retry just after a new month begins. */
export async function deleteOldConsumptionKeys(db: Database): Promise<void> {
  await db.acrossCompanies.execute(sql`
    delete from console.consumption where month < ${THIS_MONTH} - interval '1 month'`);
}
