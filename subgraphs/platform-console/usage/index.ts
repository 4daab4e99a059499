import { z } from 'zod';
import { defineJob } from '#shared/jobs';
import { type Feature, onJob } from '#shared/runtime';
import { deleteOldConsumptionKeys } from './consumption.cross-company.js';
import { ConsumptionEntity, MonthlyUsageEntity } from './usage.entity.js';
import { UsageResolver } from './usage.resolver.js';

export { consumeUnits } from './meter.js';
export { finalizeConsumption, releaseUnits } from './meter.store.js';

const forgetOldKeysJob = defineJob('forget-old-consumption-keys', z.object({}));

/** Counts how much of each entitlement a company has used. */
export const usage: Feature = {
  entities: [MonthlyUsageEntity, ConsumptionEntity],
  resolvers: [UsageResolver],
  jobs: [onJob(forgetOldKeysJob, ({ db }) => deleteOldConsumptionKeys(db), { cron: '41 3 * * *' })],
};
