import { COMPANY, type Database, sql } from '#shared/database';
import type { PlannedRow } from './plan-row.js';

/** Marks the rows whose post exists: from an earlier import, or as the source of an export. */
export async function markAlreadyImported(
  db: Database,
  rows: PlannedRow[],
  channelIds: string[],
): Promise<PlannedRow[]> {
  const imported = await db.rows<{ id: string; key: string }>(sql`
    select id, idempotency_key as key from publishing.post
    where company_id = ${COMPANY} and idempotency_key = any(${rows.map(({ fingerprint }) => fingerprint)})`);
  const sources = await db.rows<{ id: string; text: string; scheduledAt: Date | null }>(sql`
    select id, text, date_trunc('second', scheduled_at) as scheduled_at from publishing.post
    where company_id = ${COMPANY} and id = any(${rows.flatMap(({ sourceId }) => sourceId ?? [])}) and status <> 'CANCELED'
      and ${channelIds}::uuid[] <@ array(select channel_id from publishing.delivery where company_id = ${COMPANY} and post_id = post.id)`);

  const byFingerprint = new Map(imported.map(({ key, id }) => [key, id]));
  const byId = new Map(sources.map((post) => [post.id, post]));
  return rows.map((row) => {
    const source = byId.get(row.sourceId ?? '');
    const isUnchanged =
      source?.text === row.content.text && Number(source.scheduledAt) === Number(row.scheduledAt);
    const postId = byFingerprint.get(row.fingerprint) ?? (isUnchanged ? source.id : undefined);
    return postId === undefined ? row : { ...row, status: 'ALREADY_IMPORTED', postId, issues: [] };
  });
}
