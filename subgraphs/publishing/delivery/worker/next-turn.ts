import type { Database } from '#shared/database';
import { enqueueAll } from '#shared/jobs';
import { deliveryRequest } from '../delivery-schedule.js';
import { nextChanceOf } from '../store/turn.cross-company.store.js';

/**
 * Adds the job for a delivery's next turn, for a worker that does not hold the delivery's row.
 *
 * A delivery has one job, and the newest request replaces it. An edit, a cancel or a resume may ask
 * for an earlier turn just after this has read the time, and this would then replace their job with
 * a later one. So it reads the time again afterwards. A row lock would do too, but a resume skips
 * the rows that are locked.
 */
export async function requestNextTurn(
  db: Database,
  deliveryId: string,
  priority = 0,
): Promise<void> {
  let requested: Date | null = null;
  let chance = await nextChanceOf(db, deliveryId);
  while (chance !== null && (requested === null || chance < requested)) {
    await enqueueAll(db, [deliveryRequest(deliveryId, chance, priority)]);
    requested = chance;
    chance = await nextChanceOf(db, deliveryId);
  }
}
