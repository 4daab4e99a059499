import { COMPANY, type Database, sql } from '#shared/database';

/** This runs for every row. The import benchmark covers it, so it bypasses the ORM. */
export async function recordImported(
  tx: Database,
  fingerprints: string[],
  channelIds: string[],
  postId: string,
): Promise<void> {
  await tx.execute(sql`
    insert into publishing.imported_post (company_id, fingerprint, channel_id, post_id)
    select ${COMPANY}, fingerprint, channel_id, ${postId}
    from unnest(${fingerprints}::text[]) as fingerprint, unnest(${channelIds}::uuid[]) as channel_id`);
}
