import type { Actor } from '#shared/contracts';
import { type Database, given, type Sql, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import type { Company } from '../identity.types.js';
import type { Membership } from './member.types.js';

function selectCompaniesOf(userId: string | null): Sql {
  return sql`
    select c.id, c.name from console.membership m join console.company c on c.id = m.company_id
    where m.user_id = ${userId} order by m.id`;
}

export function companiesOf(db: Database, userId: string): Promise<Company[]> {
  return db.acrossCompanies.rows(selectCompaniesOf(userId));
}

/** It asks for no user too, so that a failed sign-in takes as long with an account as without. */
export function firstCompanyOf(db: Database, userId: string | null): Promise<Company | null> {
  return db.acrossCompanies.row(sql`${selectCompaniesOf(userId)} limit 1`);
}

/** A key belongs to one company, and must not tell of its maker's others. */
export function pageOfOwnMemberships(
  { db, actor }: Context<Actor>,
  page: PageArgs,
): PageResult<Membership> {
  return paginate(page, ({ limit, after }) =>
    db.acrossCompanies.rows<Membership>(sql`
      select id, role, created_at, user_id, company_id from console.membership
      where user_id = ${actor.userId}
        ${given(actor.apiKeyId, () => sql`and company_id = ${actor.companyId}`)}
        ${given(after, (id) => sql`and id > ${id}`)}
      order by id limit ${limit}`),
  );
}
