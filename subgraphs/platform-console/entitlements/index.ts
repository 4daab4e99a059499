import { type Feature, onJob } from '#shared/runtime';
import { FeatureEntity } from './features/feature.entity.js';
import { FeatureResolver } from './features/feature.resolver.js';
import { OverrideEntity, PlanEntitlementEntity } from './grants/grant.entity.js';
import { GrantResolver } from './grants/grant.resolver.js';
import { forgetOldKeys, forgetOldKeysJob } from './usage/forget-old-keys.cross-company.js';
import { UsageResolver } from './usage/usage.resolver.js';

export const entitlements: Feature = {
  entities: [FeatureEntity, PlanEntitlementEntity, OverrideEntity],
  resolvers: [FeatureResolver, GrantResolver, UsageResolver],
  jobs: [onJob(forgetOldKeysJob, forgetOldKeys, { cron: '41 3 * * *' })],
};
