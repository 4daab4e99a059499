import { type Database, sql } from '#shared/database';

/** Deletes the uploads that are over a day old, and releases their files in the same statement. */
export async function deleteExpiredUploads(db: Database): Promise<void> {
  await db.acrossCompanies.execute(sql`
    with expired as (
      delete from publishing.upload where created_at < now() - interval '1 day' returning file
    )
    update publishing.file set released_at = now() where name in (select file from expired)`);
}
