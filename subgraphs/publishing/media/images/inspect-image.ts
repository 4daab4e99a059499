import { err, ok, type Result, ResultAsync } from 'neverthrow';
import sharp, { type Metadata } from 'sharp';
import type { ValidationError } from '#shared/errors';
import { refuseFile } from '../intake/refusal.js';
import { type ImageFacts, nameOfFormat } from '../media-facts.js';
import { figure } from '../wording.js';
import { isWholeGif } from './gif-blocks.js';

/** Of all frames together. */
export const MAX_PIXELS = 100_000_000;
const THUMBNAIL = { width: 400, height: 400, fit: 'inside', withoutEnlargement: true } as const;

/** Cameras and editors write many small faults that do no harm. A file that is cut short does. */
export const DECODING = { failOn: 'error', limitInputPixels: MAX_PIXELS } as const;

/** Where a file can hide metadata from sharp. A chance match only costs a new encoding. */
const METADATA_MARKERS: Partial<Record<ImageFacts['format'], string[]>> = {
  jpeg: ['Exif\0\0', 'ftypmp4', 'ftypisom'],
  png: ['eXIf', 'iTXt', 'zTXt', 'tEXt'],
  gif: ['XMP DataXMP'],
};

interface InspectedImage {
  facts: ImageFacts;
  thumbnail: Buffer;
}

/** Reads an image to its end, so that one that is damaged is refused now and not when it is due. */
export async function inspectImage(
  bytes: Buffer,
  { format, isAnimatedPng = false }: { format: ImageFacts['format']; isAnimatedPng?: boolean },
): Promise<Result<InspectedImage, ValidationError>> {
  const damaged = (): ValidationError =>
    refuseFile(
      'DAMAGED',
      `This ${nameOfFormat(format)} image is damaged or cut short. Export it again.`,
    );
  const header = await ResultAsync.fromPromise(
    sharp(bytes, { limitInputPixels: false }).metadata(),
    damaged,
  );
  if (header.isErr()) return err(header.error);
  const metadata = header.value;

  // The pages of a TIFF are not an animation.
  const frames = format === 'gif' || format === 'webp' ? (metadata.pages ?? 1) : 1;
  const { width, height } = frames > 1 ? metadata : metadata.autoOrient;
  const pixels = width * height * frames;
  if (pixels > MAX_PIXELS) {
    const message = `This image has ${figure(pixels / 1e6)} megapixels${frames > 1 ? ' in all its frames' : ''}, and the limit is ${MAX_PIXELS / 1e6}. Scale it down.`;
    return err(refuseFile('TOO_MANY_PIXELS', message));
  }
  if (format === 'gif' && !isWholeGif(bytes)) return err(damaged());

  const decoded = await ResultAsync.fromPromise(decode(bytes, frames), damaged);
  if (decoded.isErr()) return err(decoded.error);
  const facts: ImageFacts = {
    kind: 'image',
    format,
    byteSize: bytes.length,
    width,
    height,
    frames,
    isAnimated: frames > 1 || isAnimatedPng,
    hasTransparency: metadata.hasAlpha && !decoded.value.isOpaque,
    isPlain:
      isPlain(metadata) &&
      !METADATA_MARKERS[format]?.some((marker) => bytes.includes(marker, 0, 'latin1')),
  };
  return ok({ facts, thumbnail: decoded.value.thumbnail });
}

async function decode(
  bytes: Buffer,
  frames: number,
): Promise<{ thumbnail: Buffer; isOpaque: boolean }> {
  if (frames > 1)
    await sharp(bytes, { ...DECODING, page: frames - 1 })
      .resize(1, 1)
      .raw()
      .toBuffer();
  const thumbnail = await sharp(bytes, { ...DECODING, autoOrient: frames === 1 })
    .resize(THUMBNAIL)
    .webp()
    .toBuffer();
  // WebP drops an alpha channel that hides nothing, as a screenshot's does.
  return { thumbnail, isOpaque: !(await sharp(thumbnail).metadata()).hasAlpha };
}

function isPlain({ space, depth, exif, xmp, iptc, icc }: Metadata): boolean {
  return space === 'srgb' && depth === 'uchar' && !exif && !xmp && !iptc && !icc;
}
