import { type Database, given, sql } from '#shared/database';

const PAGE_SIZE = 1000;

export function listActiveChannels(
  db: Database,
  after: string | null,
): Promise<{ id: string; companyId: string }[]> {
  return db.acrossCompanies.rows(sql`
    select id, company_id from publishing.channel
    where status = 'ACTIVE' ${given(after, (id) => sql`and id > ${id}`)}
    order by id limit ${PAGE_SIZE}`);
}
