import type { Feature } from '#shared/runtime';
import { PackageFieldsResolver } from './package-fields.resolver.js';
import { PackageEntity } from './package.entity.js';
import { PackageResolver } from './package.resolver.js';

export { isPackageInUse } from './change-packages.js';
export { refuseAllButOperators } from './package-fields.resolver.js';
export { PackageEntity } from './package.entity.js';
export { Package } from './package.types.js';

/** What the operator sells: packages and their prices. */
export const packages: Feature = {
  entities: [PackageEntity],
  resolvers: [PackageResolver, PackageFieldsResolver],
};
