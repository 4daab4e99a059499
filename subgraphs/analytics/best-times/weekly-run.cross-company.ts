import { z } from 'zod';
import { sql } from '#shared/database';
import { defineJob, enqueueAll } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { recomputeRequest, type StoredKey } from './stored-best-times.js';

export const weeklyRunJob = defineJob('refresh-best-times', z.object({}));

export async function startWeeklyRun({ db }: Context): Promise<void> {
  const stored = await db.acrossCompanies.rows<StoredKey & { companyId: string }>(sql`
    select company_id, platform, time_zone from analytics.best_times`);
  await enqueueAll(
    db,
    stored.map(({ companyId, ...key }) => recomputeRequest(companyId, key)),
  );
}
