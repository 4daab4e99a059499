import type { Platform } from '#shared/contracts';
import { columnsOf, COMPANY, type Database, sql } from '#shared/database';
import { BestTimesEntity } from './best-times.entity.js';

/** Deletes a platform's rows in every time zone, and returns the keys of those that it deleted. */
export function deleteBestTimes(
  tx: Database,
  platform: Platform,
): Promise<Pick<BestTimesEntity, 'platform' | 'timeZone'>[]> {
  return tx.rows(sql`
    delete from analytics.best_times where company_id = ${COMPANY} and platform = ${platform}
    returning ${columnsOf(BestTimesEntity, ['platform', 'timeZone'])}`);
}
