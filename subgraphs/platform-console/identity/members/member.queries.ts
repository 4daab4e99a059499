import type { Role } from '#shared/contracts';
import { COMPANY, type Database, given, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import type { Membership } from './member.types.js';

export function pageOfMembers(db: Database, page: PageArgs): PageResult<Membership> {
  return paginate(page, ({ limit, after }) =>
    db.rows<Membership>(sql`
      select id, role, created_at, user_id, company_id from console.membership
      where company_id = ${COMPANY} ${given(after, (id) => sql`and id > ${id}`)}
      order by id limit ${limit}`),
  );
}

export function allMembers(db: Database): Promise<{ userId: string; email: string; role: Role }[]> {
  return db.rows(sql`
    select m.user_id, u.email, m.role
    from console.membership m join console.user_account u on u.id = m.user_id
    where m.company_id = ${COMPANY} order by m.id`);
}

export async function hasMemberWithEmail(db: Database, email: string): Promise<boolean> {
  const found = await db.row(sql`
    select from console.membership m join console.user_account u on u.id = m.user_id
    where m.company_id = ${COMPANY} and u.email = ${email}`);
  return found !== null;
}
