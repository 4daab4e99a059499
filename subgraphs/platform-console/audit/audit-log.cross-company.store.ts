import { type Database, sql } from '#shared/database';

/** A shorter retention can free millions of rows, and no single statement may run for long. */
const BATCH_SIZE = 5000;

export async function deleteEntriesOlderThan(db: Database, days: number): Promise<void> {
  const deleteBatch = sql`
    delete from console.audit_log where id in (
      select id from console.audit_log
      where created_at < now() - make_interval(days => ${days}) limit ${BATCH_SIZE}
    )`;
  let deleted: number;
  do deleted = await db.acrossCompanies.execute(deleteBatch);
  while (deleted === BATCH_SIZE);
}
