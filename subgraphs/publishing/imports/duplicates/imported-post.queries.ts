import { columnsOf, COMPANY, computed, type Database, sql } from '#shared/database';
import { isId } from '#shared/errors';
import { ImportedPostEntity } from './imported-post.entity.js';

/** Says that a channel already has the row with this fingerprint, and through which post. */
export type EarlierPost = Pick<ImportedPostEntity, 'fingerprint' | 'channelId' | 'postId'>;

/**
 * Finds the channels that already have these rows: those that a row was imported to, and those that
 * its post has now. A fingerprint that is a post's id finds that post's channels.
 *
 * This runs once for every row, while the import makes both tables grow quickly. PostgreSQL's
 * statistics then lag behind, and its planner may choose to read all of a company's rows for each
 * call, so that every row takes longer than the one before. `offset 0` stops the planner from
 * merging a lateral subquery into the join, so each fingerprint stays one look-up in an index.
 */
export function findEarlierPosts(db: Database, fingerprints: string[]): Promise<EarlierPost[]> {
  return db.rows(sql`
    with imported as (
      select found.* from unnest(${fingerprints}::text[]) as wanted, lateral (
        select fingerprint, channel_id, post_id from publishing.imported_post
        where company_id = ${COMPANY} and fingerprint = wanted offset 0) as found
    ), posts as (
      select fingerprint, post_id from imported
      union select id::text, id from unnest(${fingerprints.filter((found) => isId(found))}::uuid[]) as id
    )
    select ${columnsOf(ImportedPostEntity, ['fingerprint', 'channelId', 'postId'], 'imported')} from imported
    union select fingerprint, channel_id, post_id from posts, lateral (
      select channel_id from publishing.delivery
      where company_id = ${COMPANY} and post_id = posts.post_id offset 0) as found`);
}

/** Gives the fingerprints of the rows that these posts were imported from, keyed by the post's id. */
export async function fingerprintsOfPosts(
  db: Database,
  postIds: string[],
): Promise<Map<string, string[]>> {
  const all = computed<{ fingerprints: string[] }>({
    fingerprints: sql`array_agg(distinct fingerprint)`,
  });
  const posts = await db.rows(sql`
    select ${columnsOf(ImportedPostEntity, ['postId'])}, ${all} from publishing.imported_post
    where company_id = ${COMPANY} and post_id = any(${postIds}) group by 1`);
  return new Map(posts.map(({ postId, fingerprints }) => [postId, fingerprints]));
}
