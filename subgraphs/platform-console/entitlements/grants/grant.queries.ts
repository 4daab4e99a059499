import { COMPANY, type Database, sql } from '#shared/database';
import type { Package } from '../../packages/package.types.js';
import { defaultGrantOf, entitlementTo, type Grant } from '../entitlement.js';
import { FEATURES } from '../features/feature.queries.js';
import type { EntitlementFeature } from '../features/feature.types.js';
import type { PlanEntitlementEntity } from './grant.entity.js';
import type { EntitlementOverride, PlanEntitlement, PlanMatrix } from './grant.types.js';

export async function readPlanMatrix(db: Database): Promise<PlanMatrix> {
  const [packages, features, stored] = await Promise.all([
    db.rows<Package>(sql`select * from console.package order by price, id`),
    db.rows<EntitlementFeature>(sql`${FEATURES} order by category, id`),
    db.rows<PlanEntitlementEntity>(sql`select * from console.plan_entitlement`),
  ]);
  const grants = new Map(stored.map((grant) => [`${grant.packageId} ${grant.featureId}`, grant]));
  const rows = features.map((feature) => ({
    feature,
    entitlements: packages.map((each) =>
      planEntitlementOf(each, feature, grants.get(`${each.id} ${feature.id}`)),
    ),
  }));
  return { packages, rows };
}

/** One cell of the matrix. */
export function planEntitlementOf(
  holder: Package,
  feature: EntitlementFeature,
  stored?: Grant,
): PlanEntitlement {
  const { enabled, value } = stored ?? defaultGrantOf(feature);
  const { name, maxUsers, maxAiPosts } = holder;
  const plan = { name, maxUsers, maxAiPosts, grants: new Map([[feature.id, { enabled, value }]]) };
  const { limit } = entitlementTo(feature, { plan, overrides: [] }, new Date());
  return { package: holder, feature, enabled, value, limit, isSet: stored !== undefined };
}

export function listOverrides(db: Database): Promise<EntitlementOverride[]> {
  return db.rows(sql`
    select o.*, json_build_object(
      'id', f.id, 'name', f.name, 'description', f.description, 'category', f.category,
      'type', f.type, 'defaultEnabled', f.default_enabled, 'defaultValue', f.default_value
    ) as feature
    from console.entitlement_override o join console.entitlement_feature f on f.id = o.feature_id
    where o.company_id = ${COMPANY} order by f.id`);
}
