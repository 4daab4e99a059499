import { required } from '#shared/errors';
import type { FeatureDefinition, Grant, Plan } from '../entitlements/index.js';
import { type CompiledFlag, compileFlag, type FlagDefinition } from '../flags/index.js';
import { compileSegment, type SegmentDefinition } from '../segments/index.js';

/**
 * The flags, features and packages that access checks read, ready for look-up. They are the same
 * for every company.
 */
export interface Catalog {
  flags: ReadonlyMap<string, CompiledFlag>;
  features: ReadonlyMap<string, FeatureDefinition>;
  plansById: ReadonlyMap<string, Plan>;
  plansByName: ReadonlyMap<string, Plan>;
}

export interface CatalogRows {
  segments: (SegmentDefinition & { id: string })[];
  flags: (FlagDefinition & { segmentIds: string[] })[];
  features: FeatureDefinition[];
  plans: (Omit<Plan, 'grants'> & { id: string; grants: (Grant & { featureId: string })[] })[];
}

export function compileCatalog(rows: CatalogRows): Catalog {
  const segments = new Map(rows.segments.map((row) => [row.id, compileSegment(row)]));
  const flags = rows.flags.map(({ segmentIds, ...flag }) =>
    compileFlag(
      flag,
      segmentIds.map((id) => required(segments.get(id), 'a linked segment')),
    ),
  );
  const plans = rows.plans.map((plan) => ({
    ...plan,
    grants: new Map(plan.grants.map((grant) => [grant.featureId, grant])),
  }));
  return {
    flags: new Map(flags.map((flag) => [flag.id, flag])),
    features: new Map(rows.features.map((feature) => [feature.id, feature])),
    plansById: new Map(plans.map((plan) => [plan.id, plan])),
    plansByName: new Map(plans.map((plan) => [plan.name, plan])),
  };
}
