import { type Feature, onJob } from '#shared/runtime';
import { DAY_MS } from '../days/index.js';
import { BestTimesEntity } from './best-times.entity.js';
import { BestTimesResolver } from './best-times.resolver.js';
import { recomputeBestTimes, recomputeJob } from './stored-best-times.js';
import { startWeeklyRun, weeklyRunJob } from './weekly-run.cross-company.js';

export { invalidateBestTimes } from './stored-best-times.js';

export const bestTimes: Feature = {
  entities: [BestTimesEntity],
  resolvers: [BestTimesResolver],
  jobs: [
    onJob(weeklyRunJob, startWeeklyRun, { cron: '0 4 * * 0', catchUpMs: 7 * DAY_MS }),
    onJob(recomputeJob, recomputeBestTimes),
  ],
};
