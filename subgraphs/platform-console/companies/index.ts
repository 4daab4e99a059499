import { companyNames } from '#shared/contracts';
import { type Feature, onCall } from '#shared/runtime';
import { isPackageInUse } from '../packages/index.js';
import { CompanyPackageResolver, PackageCompaniesResolver } from './company-package.resolver.js';
import { CompanyEntity } from './company.entity.js';
import { companiesByIds, hasCompaniesOnPackage } from './company.queries.js';
import { CompanyResolver } from './company.resolver.js';

export { moveCompany } from './assign-package.js';
export { CompanyEntity } from './company.entity.js';
export { companyById } from './company.queries.js';
export { Company } from './company.types.js';
export { contextOfCompany } from './context-of-company.js';
export { companyNameSchema, insertCompany } from './insert-company.js';

/** Companies, and the package that each one is on. */
export const companies: Feature = {
  entities: [CompanyEntity],
  resolvers: [CompanyResolver, CompanyPackageResolver, PackageCompaniesResolver],
  answers: [onCall(companyNames, ({ db }, { ids }) => companiesByIds(db, ids))],
  extensions: [isPackageInUse.implementedBy(hasCompaniesOnPackage)],
};
