import type { Feature } from '#shared/runtime';
import { FeatureEntity } from './features/feature.entity.js';
import { FeatureResolver } from './features/feature.resolver.js';
import { OverrideEntity, PackageEntitlementEntity } from './grants/grant.entity.js';
import { GrantResolver } from './grants/grant.resolver.js';

export {
  type CompanyGrants,
  type Entitlement,
  entitlementTo,
  type FeatureDefinition,
  type Grant,
  type Override,
  type PackageDefinition,
} from './entitlement.js';
export { FeatureEntity } from './features/feature.entity.js';
export { OverrideEntity } from './grants/grant.entity.js';

/** What each package includes, and the exceptions for single companies. */
export const entitlements: Feature = {
  entities: [FeatureEntity, PackageEntitlementEntity, OverrideEntity],
  resolvers: [FeatureResolver, GrantResolver],
};
