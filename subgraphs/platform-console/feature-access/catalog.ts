import { required } from '#shared/errors';
import type { FeatureDefinition, Grant, PackageDefinition } from '../entitlements/index.js';
import { type CompiledFlag, compileFlag, type FlagDefinition } from '../flags/index.js';
import { compileSegment, type SegmentDefinition } from '../segments/index.js';

/**
 * The flags, features and packages that access checks read, ready for look-up. They are the same
 * for every company.
 */
export interface Catalog {
  flags: ReadonlyMap<string, CompiledFlag>;
  features: ReadonlyMap<string, FeatureDefinition>;
  packagesById: ReadonlyMap<string, PackageDefinition>;
  packagesByName: ReadonlyMap<string, PackageDefinition>;
}

export interface CatalogRows {
  segments: (SegmentDefinition & { id: string })[];
  flags: (FlagDefinition & { segmentIds: string[] })[];
  features: FeatureDefinition[];
  packages: (Omit<PackageDefinition, 'grants'> & {
    id: string;
    grants: (Grant & { featureId: string })[];
  })[];
}

export function compileCatalog(rows: CatalogRows): Catalog {
  const segments = new Map(rows.segments.map((row) => [row.id, compileSegment(row)]));
  const flags = rows.flags.map(({ segmentIds, ...flag }) =>
    compileFlag(
      flag,
      segmentIds.map((id) => required(segments.get(id), 'a linked segment')),
    ),
  );
  const packages = rows.packages.map((definition) => ({
    ...definition,
    grants: new Map(definition.grants.map((grant) => [grant.featureId, grant])),
  }));
  return {
    flags: new Map(flags.map((flag) => [flag.id, flag])),
    features: new Map(rows.features.map((feature) => [feature.id, feature])),
    packagesById: new Map(packages.map((definition) => [definition.id, definition])),
    packagesByName: new Map(packages.map((definition) => [definition.name, definition])),
  };
}
