import type { Database } from '#shared/database';
import { CompanyEntity, MembershipEntity } from './company.entity.js';

export function createCompany(tx: Database, name: string, ownerId: string): CompanyEntity {
  const company = tx.em.create(CompanyEntity, { name });
  tx.em.create(MembershipEntity, { companyId: company.id, userId: ownerId, role: 'OWNER' });
  return company;
}
