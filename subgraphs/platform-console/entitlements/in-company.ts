import { err, ok, type Result } from 'neverthrow';
import { NotFoundError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { findById } from '../access/stored-records.js';
import { CompanyEntity } from '../identity/companies/company.entity.js';

/** The context of a company that an operator names. It has no actor, so audit with the operator's. */
export async function inCompany(
  context: Context,
  companyId: string,
): Promise<Result<Context, NotFoundError>> {
  const company = await findById(context.db, CompanyEntity, companyId);
  return company
    ? ok(context.forCompany(company.id))
    : err(new NotFoundError('Company', 'companyId'));
}
