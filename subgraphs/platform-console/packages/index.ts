import type { Feature } from '#shared/runtime';
import { CompanyPackageResolver, PackageFieldsResolver } from './package-fields.resolver.js';
import { PackageEntity } from './package.entity.js';
import { PackageResolver } from './package.resolver.js';

export const packages: Feature = {
  entities: [PackageEntity],
  resolvers: [PackageResolver, PackageFieldsResolver, CompanyPackageResolver],
};
