import type { ConsoleFeature } from '../services.js';
import { CompanyPackageResolver, PackageFieldsResolver } from './package-fields.resolver.js';
import { PackageEntity } from './package.entity.js';
import { PackageResolver } from './package.resolver.js';

export const packages: ConsoleFeature = {
  entities: [PackageEntity],
  resolvers: [PackageResolver, PackageFieldsResolver, CompanyPackageResolver],
};
