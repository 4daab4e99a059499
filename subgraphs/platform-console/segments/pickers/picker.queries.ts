import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { type Database, given, type Sql, sql } from '#shared/database';
import { isId, validate, type ValidationError } from '#shared/errors';
import type { PageResult } from '#shared/graphql';
import { NEWEST_FIRST, type SearchArgs, searchPage } from '../../access/operator-lists.js';
import type { Company, User } from '../../identity/identity.types.js';
import type { CompanySearchArgs, Label } from './picker.types.js';

export function listCompanies(db: Database, page: CompanySearchArgs): PageResult<Company> {
  const isOnPackage = given(page.packageId, (id) => sql`package_id = ${isId(id) ? id : null} and`);
  return searchPage(page, { order: NEWEST_FIRST, within: [sql`name`, sql`id::text`] }, (rest) =>
    db.rows<Company>(sql`select * from console.company where ${isOnPackage} ${rest}`),
  );
}

export function listUsers(db: Database, page: SearchArgs): PageResult<User> {
  return searchPage(page, { order: NEWEST_FIRST, within: [sql`email`, sql`id::text`] }, (rest) =>
    db.rows<User>(sql`select id, email from console.user_account where ${rest}`),
  );
}

export type Labels = Promise<Result<Label[], ValidationError>>;

export function userLabels(db: Database, ids: string[]): Labels {
  return labelsOf(db, sql`select id, email as label from console.user_account`, ids);
}

export function companyLabels(db: Database, ids: string[]): Labels {
  return labelsOf(db, sql`select id, name as label from console.company`, ids);
}

const idsSchema = z.object({ ids: z.array(z.string()).max(1000) });

async function labelsOf(db: Database, source: Sql, ids: string[]): Labels {
  const checked = validate(idsSchema, { ids });
  if (checked.isErr()) return err(checked.error);
  const rows = await db.rows<Label>(sql`${source} where id = any(${ids.filter(isId)})`);
  const labels = new Map(rows.map(({ id, label }) => [id, label]));
  return ok(ids.map((id) => ({ id, label: labels.get(id) ?? null })));
}
