import { COMPANY, type Database, sql } from '#shared/database';
import { isId } from '#shared/errors';
import type { PlannedRow } from './plan-row.js';

/** A channel that has a row, and the post that it has it by. */
export interface Holder {
  fingerprint: string;
  channelId: string;
  postId: string;
}

/** Leaves each row the channels that do not have it: from an import, or as the source of an export. */
export async function markAlreadyImported(
  db: Database,
  planned: PlannedRow[],
): Promise<PlannedRow[]> {
  const rows = await withFingerprintsOfSources(db, planned);
  const holders = new Map<string, Holder[]>();
  const hold = (fingerprint: string, holder: Holder): void => {
    const known = holders.get(fingerprint) ?? [];
    if (known.some(({ channelId }) => channelId === holder.channelId)) return;
    holders.set(fingerprint, [...known, holder]);
  };
  for (const holder of await findHolders(
    db,
    rows.flatMap(({ fingerprints }) => fingerprints),
  ))
    hold(holder.fingerprint, holder);
  // Two exported posts may be one text at one time, each on its own channels.
  for (const { sourceId = '', fingerprints } of rows) {
    for (const holder of holders.get(sourceId) ?? [])
      for (const fingerprint of fingerprints) hold(fingerprint, holder);
  }

  return refuseTwins(
    rows.map((row) => {
      const found = row.fingerprints.flatMap((fingerprint) => holders.get(fingerprint) ?? []);
      const { channelIds, postId } = whatIsLeft(row, found);
      return channelIds.length > 0
        ? { ...row, channelIds }
        : { ...row, channelIds, postId, status: 'ALREADY_IMPORTED', issues: [] };
    }),
  );
}

/** The row's channels that lack it, and its post on one of the others. */
export function whatIsLeft(
  { channelIds }: PlannedRow,
  holders: Holder[],
): Pick<PlannedRow, 'channelIds' | 'postId'> {
  const held = new Set(holders.map(({ channelId }) => channelId));
  return {
    channelIds: channelIds.filter((id) => !held.has(id)),
    postId: holders.find(({ channelId }) => channelIds.includes(channelId))?.postId ?? null,
  };
}

/** The channels that a row was imported to, and those that its posts have now. */
export function findHolders(db: Database, fingerprints: string[]): Promise<Holder[]> {
  // `offset 0` keeps to one index look-up for each, while statistics lag behind a large import.
  return db.rows<Holder>(sql`
    with imported as (
      select found.* from unnest(${fingerprints}::text[]) as wanted, lateral (
        select fingerprint, channel_id, post_id from publishing.imported_post
        where company_id = ${COMPANY} and fingerprint = wanted offset 0) as found
    ), posts as (
      select fingerprint, post_id from imported
      union select id::text, id from unnest(${fingerprints.filter((found) => isId(found))}::uuid[]) as id
    )
    select * from imported
    union select fingerprint, channel_id, post_id from posts, lateral (
      select channel_id from publishing.delivery
      where company_id = ${COMPANY} and post_id = posts.post_id offset 0) as found`);
}

export async function recordImported(
  tx: Database,
  { fingerprints }: PlannedRow,
  channelIds: string[],
  postId: string,
): Promise<void> {
  await tx.execute(sql`
    insert into publishing.imported_post (company_id, fingerprint, channel_id, post_id)
    select ${COMPANY}, fingerprint, channel_id, ${postId}
    from unnest(${fingerprints}::text[]) as fingerprint, unnest(${channelIds}::uuid[]) as channel_id`);
}

/** An exported row also goes by its post's id, and by the row that this post was imported from. */
async function withFingerprintsOfSources(db: Database, rows: PlannedRow[]): Promise<PlannedRow[]> {
  const sources = await db.rows<{ postId: string; fingerprints: string[] }>(sql`
    select post_id, array_agg(distinct fingerprint) as fingerprints from publishing.imported_post
    where company_id = ${COMPANY} and post_id = any(${rows.flatMap(({ sourceId }) => sourceId ?? [])})
    group by 1`);
  const byPost = new Map(sources.map(({ postId, fingerprints }) => [postId, fingerprints]));
  return rows.map((row) => {
    if (row.sourceId === undefined) return row;
    const all = [row.sourceId, ...row.fingerprints, ...(byPost.get(row.sourceId) ?? [])];
    return { ...row, fingerprints: [...new Set(all)] };
  });
}

function refuseTwins(rows: PlannedRow[]): PlannedRow[] {
  const firstRows = new Map<string, number>();
  return rows.map((row) => {
    if (row.status !== 'READY') return row;
    const [twin] = row.fingerprints.flatMap((fingerprint) => firstRows.get(fingerprint) ?? []);
    if (twin !== undefined) {
      const issue = {
        path: ['text'],
        code: 'DUPLICATE',
        message: `Row ${twin} has the same post.`,
      };
      return { ...row, status: 'REFUSED', issues: [issue] };
    }
    for (const fingerprint of row.fingerprints) firstRows.set(fingerprint, row.row);
    return row;
  });
}
