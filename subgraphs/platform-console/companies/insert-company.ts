import { z } from 'zod';
import type { Database } from '#shared/database';
import { CompanyEntity } from './company.entity.js';
import { Company } from './company.types.js';

export const companyNameSchema = z.string().trim().min(1, 'Give a name.').max(200);

/** The caller must give the company an owner in the same transaction. */
export function insertCompany(tx: Database, name: string): Company {
  return tx.em.create(CompanyEntity, { name });
}
