import { COMPANY, type Database, sql } from '#shared/database';

/** Keeps media from being deleted until the transaction ends, and returns those that exist. */
export async function holdMedia(tx: Database, ids: string[]): Promise<{ id: string }[]> {
  if (ids.length === 0) return [];
  return tx.rows(
    sql`select id from publishing.media where company_id = ${COMPANY} and id = any(${ids}) for key share`,
  );
}
