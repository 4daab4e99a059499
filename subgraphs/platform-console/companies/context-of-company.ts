import { err, ok, type Result } from 'neverthrow';
import { NotFoundError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { findEntityById } from '../catalog-editing/index.js';
import { CompanyEntity } from './company.entity.js';

/**
 * A context for the company that an operator names. It has no actor, so write audit entries with
 * the operator's own context.
 */
export async function contextOfCompany(
  context: Context,
  companyId: string,
): Promise<Result<Context, NotFoundError>> {
  const company = await findEntityById(context.db, CompanyEntity, companyId);
  return company
    ? ok(context.forCompany(company.id))
    : err(new NotFoundError('Company', 'companyId'));
}
