import { err, ok, type Result } from 'neverthrow';
import { COMPANY, type Database, sql } from '#shared/database';
import { ConflictError, isId, NotFoundError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import { ExtensionPoint } from '#shared/runtime';
import { releaseFiles } from '../files/stored-files.js';
import type { MediaRow } from './media.queries.js';

/** Says why a piece of media must stay in the library, or gives null if it may be deleted. */
export const mediaUsers = new ExtensionPoint<
  (tx: Database, mediaId: string) => Promise<string | null>
>('media users');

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

    for (const whyNeeded of mediaUsers.all) {
      const reason = await whyNeeded(tx, media.id);
      if (reason !== null) return err(new ConflictError('MEDIA_IN_USE', reason));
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
