import { ENFORCED_FEATURES, UNLIMITED } from '#shared/contracts';

export const ENTITLEMENT_TYPES = ['BOOLEAN', 'NUMBER'] as const;
export type EntitlementType = (typeof ENTITLEMENT_TYPES)[number];

export interface FeatureDefinition {
  id: string;
  type: EntitlementType;
  defaultEnabled: boolean;
  defaultValue: number | null;
}

export interface Grant {
  enabled: boolean;
  value: number;
}

export interface Override extends Grant {
  featureId: string;
  expiresAt: Date | null;
}

/** The limits and grants of one package. */
export interface PackageDefinition {
  name: string;
  maxUsers: number;
  maxAiPosts: number;
  /** By feature id. */
  grants: ReadonlyMap<string, Grant>;
}

/** Everything that grants features to one company: its package and its overrides. */
export interface CompanyGrants {
  companyPackage: PackageDefinition | null;
  overrides: readonly Override[];
}

export interface Entitlement {
  isIncluded: boolean;
  /** The limit is 0 where the feature is not included. */
  limit: number;
  source: 'override' | 'package' | 'default';
}

export function isBuiltIn(featureId: string): boolean {
  return Object.values<string>(ENFORCED_FEATURES).includes(featureId);
}

export function defaultGrantOf(feature: FeatureDefinition): Grant {
  return { enabled: feature.defaultEnabled, value: feature.defaultValue ?? UNLIMITED };
}

/**
 * An override that has not expired wins. Next comes the package, and last the feature's defaults.
 */
export function entitlementTo(
  feature: FeatureDefinition,
  { companyPackage, overrides }: CompanyGrants,
  now: Date,
): Entitlement {
  const override = overrides.find(
    ({ featureId, expiresAt }) => featureId === feature.id && (!expiresAt || expiresAt > now),
  );
  if (override) return entitlementFrom(feature, override, 'override');

  const packageGrant = companyPackage?.grants.get(feature.id);
  const { enabled, value } = packageGrant ?? defaultGrantOf(feature);
  const grant = { enabled, value: tighterOf(value, packageLimitOn(feature.id, companyPackage)) };
  return entitlementFrom(feature, grant, packageGrant ? 'package' : 'default');
}

function entitlementFrom(
  { type }: FeatureDefinition,
  { enabled, value }: Grant,
  source: Entitlement['source'],
): Entitlement {
  const limit = type === 'NUMBER' ? value : UNLIMITED;
  return { isIncluded: enabled, limit: enabled ? limit : 0, source };
}

function packageLimitOn(featureId: string, companyPackage: PackageDefinition | null): number {
  if (companyPackage && featureId === ENFORCED_FEATURES.members) return companyPackage.maxUsers;
  if (companyPackage && featureId === ENFORCED_FEATURES.aiGeneration)
    return companyPackage.maxAiPosts;
  return UNLIMITED;
}

function tighterOf(left: number, right: number): number {
  return left === UNLIMITED || right === UNLIMITED ? Math.max(left, right) : Math.min(left, right);
}
