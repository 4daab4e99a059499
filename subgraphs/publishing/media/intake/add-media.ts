import { readFile } from 'node:fs/promises';
import { err, ok, type Result } from 'neverthrow';
import { COMPANY, jsonb, newId, sql } from '#shared/database';
import { required, toStorableText, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { keepFiles, storeFile } from '../files/stored-files.js';
import { inspectImage } from '../images/inspect-image.js';
import { MEDIA_COLUMNS, type MediaRow } from '../library/media.queries.js';
import type { MediaFacts } from '../media-facts.js';
import { mediaService } from '../media-services.js';
import { inspectVideo } from '../videos/inspect-video.js';
import type { ReceivedFile } from './receive-file.js';
import { refuseFile } from './refusal.js';

const MAX_NAME_LENGTH = 255;

/** Puts a file into the library, if it proves to be a sound image or video. */
export async function addMedia(
  context: Context,
  received: ReceivedFile,
  altText: string | null,
): Promise<Result<MediaRow, ValidationError>> {
  const inspected = await context.use(mediaService).decoders.execute(() => inspect(received));
  if (inspected.isErr()) return err(inspected.error);
  const { facts, thumbnail } = inspected.value;

  const file = await storeFile(context, received, facts.format);
  const thumbnailFile = thumbnail ? await storeFile(context, thumbnail, 'webp') : null;
  const fileName = received.name ? toStorableText(received.name, MAX_NAME_LENGTH) : null;
  return context.db.transaction(async (tx) => {
    await keepFiles(tx, [file, thumbnailFile]);
    const media = await tx.row<MediaRow>(sql`
      insert into publishing.media (id, company_id, file, thumbnail_file, facts, file_name, alt_text, created_by_id)
      values (${newId()}, ${COMPANY}, ${file}, ${thumbnailFile}, ${jsonb(facts)}, ${fileName}, ${altText},
        ${context.cause.userId})
      returning ${MEDIA_COLUMNS}`);
    return ok(required(media, 'the new media'));
  });
}

async function inspect({
  path,
  type,
}: ReceivedFile): Promise<Result<{ facts: MediaFacts; thumbnail?: Buffer }, ValidationError>> {
  switch (type.kind) {
    case 'image':
      return inspectImage(await readFile(path), type);
    case 'video':
      return (await inspectVideo(path, type.format)).map((facts) => ({ facts }));
    case 'table':
      return err(refuseFile('UNSUPPORTED_TYPE', 'This is not an image or a video.'));
  }
}
