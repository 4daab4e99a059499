import { readFile } from 'node:fs/promises';
import { err, ok, type Result } from 'neverthrow';
import { toStorableText, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { decodersService } from '../decoders.js';
import { keepFiles, storeFile } from '../files/stored-files.js';
import { inspectImage } from '../images/inspect-image.js';
import { MediaEntity } from '../library/media.entity.js';
import type { MediaFacts } from '../media-facts.js';
import { inspectVideo } from '../videos/inspect-video.js';
import type { ReceivedFile } from './receive-file.js';
import { invalidFile } from './invalid-file.js';

const MAX_NAME_LENGTH = 255;

/** Adds a file to the library, if it is an image or a video and is not damaged. */
export async function addMedia(
  context: Context,
  received: ReceivedFile,
  altText: string | null,
): Promise<Result<MediaEntity, ValidationError>> {
  const inspected = await context.use(decodersService).execute(() => inspect(received));
  if (inspected.isErr()) return err(inspected.error);
  const { facts, thumbnail } = inspected.value;

  const file = await storeFile(context, received, facts.format);
  const thumbnailFile = thumbnail ? await storeFile(context, thumbnail, 'webp') : null;
  const fileName = received.name ? toStorableText(received.name, MAX_NAME_LENGTH) : null;
  return context.db.transaction(async (tx) => {
    await keepFiles(tx, [file, thumbnailFile]);
    return ok(
      tx.em.create(MediaEntity, {
        companyId: tx.companyId,
        file,
        thumbnailFile,
        facts,
        fileName,
        altText,
        createdById: context.cause.userId,
      }),
    );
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
      return err(invalidFile('UNSUPPORTED_TYPE', 'This is not an image or a video.'));
  }
}
