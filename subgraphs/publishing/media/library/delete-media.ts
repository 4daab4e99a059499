import { err, ok, type Result } from 'neverthrow';
import { COMPANY, type Database, sql } from '#shared/database';
import { ConflictError, isId, NotFoundError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import { UNSENT_STATUSES } from '../../posts/post-status.js';
import { releaseFiles } from '../files/stored-files.js';
import type { MediaRow } from './media.queries.js';

export function deleteMedia(
  db: Database,
  id: string,
): Promise<Result<Deleted, NotFoundError | ConflictError>> {
  return db.transaction(async (tx) => {
    // Waits for whoever is saving a post or a rendition with it, so that what follows sees theirs.
    const media =
      isId(id) &&
      (await tx.row<Pick<MediaRow, 'id' | 'file' | 'thumbnailFile'>>(sql`
        select id, file, thumbnail_file from publishing.media
        where company_id = ${COMPANY} and id = ${id} for update`));
    if (!media) return err(new NotFoundError('Media'));

    const post = await findPostThatNeeds(tx, media.id);
    if (post) {
      const message = `The post ${post.id} uses this and is not sent yet. Take it off that post, cancel the post, or dismiss its dead letter.`;
      return err(new ConflictError('MEDIA_IN_USE', message));
    }

    const renditions = await tx.rows<{ file: string | null }>(
      sql`delete from publishing.rendition where company_id = ${COMPANY} and media_id = ${id} returning file`,
    );
    await tx.execute(
      sql`delete from publishing.media where company_id = ${COMPANY} and id = ${id}`,
    );
    await releaseFiles(tx, [
      media.file,
      media.thumbnailFile,
      ...renditions.map(({ file }) => file),
    ]);
    return ok({ id: media.id });
  });
}

function findPostThatNeeds(tx: Database, mediaId: string): Promise<{ id: string } | null> {
  return tx.row(sql`
    select id from publishing.post
    where company_id = ${COMPANY}
      and (status = any(${[...UNSENT_STATUSES, 'PUBLISHING']})
        or id in (select post_id from publishing.dead_letter where company_id = ${COMPANY} and resolution is null))
      and (media_ids ? ${mediaId}
        or jsonb_path_query_array(thread || platform_overrides, '$.**.mediaIds[*]') ? ${mediaId})
    limit 1`);
}
