import { z } from 'zod';
import { defineJob, enqueueAll } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { BestTimesEntity } from './best-times.entity.js';
import { recomputeRequest } from './stored-best-times.js';

export const weeklyRunJob = defineJob('refresh-best-times', z.object({}));

export async function startWeeklyRun({ db }: Context): Promise<void> {
  const stored = await db.acrossCompanies.em.findAll(BestTimesEntity, {
    fields: ['companyId', 'platform', 'timeZone'],
  });
  await enqueueAll(
    db,
    stored.map(({ companyId, platform, timeZone }) =>
      recomputeRequest(companyId, { platform, timeZone }),
    ),
  );
}
