import { COMPANY, type Database, given, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import type { ApiKey } from './api-key.types.js';

export const API_KEY_COLUMNS = sql`
  id, name, scopes, persisted_only, client_name, last_used_at, revoked_at, created_at, maker_id`;

export function pageOfApiKeys(db: Database, page: PageArgs): PageResult<ApiKey> {
  return paginate(page, ({ limit, after }) =>
    db.rows<ApiKey>(sql`
      select ${API_KEY_COLUMNS} from console.api_key
      where company_id = ${COMPANY} and revoked_at is null
        ${given(after, (id) => sql`and id < ${id}`)}
      order by id desc limit ${limit}`),
  );
}
