import { buffer } from 'node:stream/consumers';
import { err, ok } from 'neverthrow';
import type { Context } from '#shared/runtime';
import {
  isAnimatedImage,
  linkTo,
  mimeTypeOf,
  readStoredFile,
  secondsOf,
} from '../../media/index.js';
import { fault, type OutgoingMedia, type PlatformResult } from '../../platforms/index.js';
import type { Attachment } from './attachment.js';

/** An attachment as an adapter sees it. */
export function toOutgoingMedia(
  context: Context,
  { file, facts, altText }: Attachment,
): OutgoingMedia {
  return {
    kind: facts.kind,
    mimeType: mimeTypeOf(facts.format),
    byteSize: facts.byteSize,
    width: facts.width,
    height: facts.height,
    isAnimated: isAnimatedImage(facts),
    durationSeconds: secondsOf(facts),
    altText,
    publicUrl: linkTo(context, file),
    read: (range) => readStoredFile(context, file, range),
  };
}

/** Tried before the platform is called, so that a fault of the store is named, and not laid at its door. */
export async function checkReadable(
  context: Context,
  media: OutgoingMedia[],
): PlatformResult<void> {
  try {
    await Promise.all(media.map(async (file) => buffer(await file.read({ start: 0, end: 0 }))));
    return ok();
  } catch (thrown) {
    context.log.warn({ err: thrown }, "A post's media could not be read.");
    const message = 'Crier could not read its media. Ask your operator to check the media store.';
    return err(fault('unavailable', 'MEDIA_UNAVAILABLE', message));
  }
}
