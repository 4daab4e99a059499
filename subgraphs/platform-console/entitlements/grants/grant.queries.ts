import type { Database } from '#shared/database';
import { type Package, PackageEntity } from '../../packages/index.js';
import { defaultGrantOf, entitlementTo, type Grant } from '../entitlement.js';
import { FeatureEntity } from '../features/feature.entity.js';
import type { EntitlementFeature } from '../features/feature.types.js';
import { OverrideEntity, PackageEntitlementEntity } from './grant.entity.js';
import type { EntitlementOverride, PlanEntitlement, PlanMatrix } from './grant.types.js';

export async function readPackageMatrix(db: Database): Promise<PlanMatrix> {
  const [packages, features, stored] = await Promise.all([
    db.em.findAll(PackageEntity, { orderBy: { price: 'asc', id: 'asc' } }),
    db.em.findAll(FeatureEntity, { orderBy: { category: 'asc', id: 'asc' } }),
    db.em.findAll(PackageEntitlementEntity),
  ]);
  const grants = new Map(stored.map((grant) => [`${grant.packageId} ${grant.featureId}`, grant]));
  const rows = features.map((feature) => ({
    feature,
    entitlements: packages.map((each) =>
      packageEntitlementOf(each, feature, grants.get(`${each.id} ${feature.id}`)),
    ),
  }));
  return { packages, rows };
}

/** Builds one cell of the matrix: what one package gives of one feature. */
export function packageEntitlementOf(
  offered: Package,
  feature: EntitlementFeature,
  stored?: Grant,
): PlanEntitlement {
  const { enabled, value } = stored ?? defaultGrantOf(feature);
  const { name, maxUsers, maxAiPosts } = offered;
  const companyPackage = {
    name,
    maxUsers,
    maxAiPosts,
    grants: new Map([[feature.id, { enabled, value }]]),
  };
  const { limit } = entitlementTo(feature, { companyPackage, overrides: [] }, new Date());
  return { package: offered, feature, enabled, value, limit, isSet: stored !== undefined };
}

export async function listOverrides(db: Database): Promise<EntitlementOverride[]> {
  const overrides = await db.em.findAll(OverrideEntity, {
    populate: ['feature'],
    orderBy: { feature: { id: 'asc' } },
  });
  return overrides.map(({ id, feature, enabled, value, expiresAt }) => ({
    id,
    feature: feature.$,
    enabled,
    value,
    expiresAt,
  }));
}
