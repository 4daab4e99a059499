import type { OutgoingMedia } from '../../platforms/adapter.js';
import type { PublishingContext } from '../../services.js';
import { linkTo, readStoredFile } from '../files/stored-files.js';
import { isAnimatedImage, mimeTypeOf, secondsOf } from '../media-facts.js';
import type { Attachment } from './attachment.js';

/** An attachment as an adapter sees it. */
export function toOutgoingMedia(
  context: PublishingContext,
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
