import { err, ok, type Result } from 'neverthrow';
import { COMPANY, type Database, sql } from '#shared/database';
import { NotFoundError } from '#shared/errors';
import { mediaIdsIn, mediaListsOf, type PostContent } from '../../posts/post-content.js';

/** Keeps media from being deleted until the transaction ends, and returns those that exist. */
export async function holdMedia(tx: Database, ids: string[]): Promise<{ id: string }[]> {
  if (ids.length === 0) return [];
  return tx.rows(
    sql`select id from publishing.media where company_id = ${COMPANY} and id = any(${ids}) for key share`,
  );
}

/** For the transaction that saves a post's content. */
export async function holdMediaOf(
  tx: Database,
  content: PostContent,
): Promise<Result<void, NotFoundError>> {
  return checkAllFound(content, await holdMedia(tx, mediaIdsIn(content)));
}

export function checkAllFound(
  content: PostContent,
  found: { id: string }[],
): Result<void, NotFoundError> {
  const known = new Set(found.map(({ id }) => id));
  for (const { mediaIds, path } of mediaListsOf(content)) {
    const index = mediaIds.findIndex((id) => !known.has(id));
    if (index >= 0) return err(new NotFoundError('Media', [...path, index].join('.')));
  }
  return ok();
}
