import { type Database, given, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import type { User } from '../identity.types.js';

export function pageOfOperators(db: Database, page: PageArgs): PageResult<User> {
  return paginate(page, ({ limit, after }) =>
    db.rows<User>(sql`
      select id, email from console.user_account
      where is_operator ${given(after, (id) => sql`and id > ${id}`)}
      order by id limit ${limit}`),
  );
}
