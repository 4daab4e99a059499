import { COMPANY, type Database, given, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import type { Invitation } from './invitation.types.js';

export function pageOfInvitations(db: Database, page: PageArgs): PageResult<Invitation> {
  return paginate(page, ({ limit, after }) =>
    db.rows<Invitation>(sql`
      select id, email, role, expires_at, created_at, inviter_id from console.invitation
      where company_id = ${COMPANY} and expires_at > now()
        ${given(after, (id) => sql`and id < ${id}`)}
      order by id desc limit ${limit}`),
  );
}
