import type { MediaRules } from '../../platforms/index.js';
import { isAnimatedImage, type MediaFacts, nameOfFormat } from '../media-facts.js';
import { frameInWords, sizeInWords } from '../wording.js';
import { isWithin } from './fit-frame.js';
import type { Target } from './plan.js';

export const CHANGE_KINDS = [
  'CROPPED',
  'SCALED_DOWN',
  'CONVERTED',
  'COMPRESSED',
  'MADE_STILL',
  'MADE_OPAQUE',
] as const;

export interface MediaChange {
  kind: (typeof CHANGE_KINDS)[number];
  message: string;
}

/** A side may lose a pixel when it is rounded. That is not reported as a change. */
const ROUNDING_PIXELS = 2;

/** Lists the differences between a rendition and its original that a reviewer should know of. */
export function changesBetween(
  original: MediaFacts,
  sent: MediaFacts,
  rules: MediaRules,
): MediaChange[] {
  const aspectRatio = rules[original.kind]?.aspectRatio;
  const isCropped =
    aspectRatio !== undefined && !isWithin(original.width / original.height, aspectRatio);
  const isNarrower = original.width - sent.width >= ROUNDING_PIXELS;
  const isLower = original.height - sent.height >= ROUNDING_PIXELS;
  const sizes = `from ${frameInWords(original)} to ${frameInWords(sent)}`;
  const before = encodingOf(original);
  const after = encodingOf(sent);

  const changes: [boolean, MediaChange['kind'], string][] = [
    [isCropped, 'CROPPED', `Cropped about its centre, ${sizes}.`],
    [
      isCropped ? isNarrower && isLower : isNarrower || isLower,
      'SCALED_DOWN',
      `Scaled down ${sizes}.`,
    ],
    [before !== after, 'CONVERTED', `Converted from ${before} to ${after}.`],
    [
      original.byteSize > maxBytesOf(original, rules) && sent.byteSize < original.byteSize,
      'COMPRESSED',
      `Compressed from ${sizeInWords(original.byteSize)} to fit.`,
    ],
    [
      isAnimatedImage(original) && !isAnimatedImage(sent),
      'MADE_STILL',
      'Only its first frame is sent.',
    ],
    [
      hasTransparency(original) && !hasTransparency(sent),
      'MADE_OPAQUE',
      'Its transparent parts are white.',
    ],
  ];
  return changes.filter(([applies]) => applies).map(([, kind, message]) => ({ kind, message }));
}

/** Estimates the facts of a rendition that has not been made yet. */
export function expectedFacts(original: MediaFacts, target: Target): MediaFacts {
  const { width, height } = target;
  if (original.kind === 'image' && target.kind === 'image') {
    const [format] = target.formats;
    const { isAnimated, maxBytes } = target;
    const byteSize = Math.min(original.byteSize, maxBytes);
    return {
      ...original,
      width,
      height,
      format,
      isAnimated,
      byteSize,
      hasTransparency: original.hasTransparency && format !== 'jpeg',
    };
  }
  if (original.kind === 'image' || target.kind === 'image') return original;
  return {
    ...original,
    width,
    height,
    format: 'mp4',
    codec: target.keepsPicture ? original.codec : 'h264',
    audioCodec: original.audioCodec && 'aac',
    framesPerSecond: target.framesPerSecond ?? original.framesPerSecond,
    byteSize: Math.min(
      original.byteSize,
      Math.floor((target.maxBitsPerSecond * original.seconds) / 8),
    ),
  };
}

function maxBytesOf(facts: MediaFacts, { image, video }: MediaRules): number {
  if (facts.kind === 'image')
    return ((facts.frames > 1 ? image?.animation : null) ?? image)?.maxBytes ?? Infinity;
  const { maxBytes = Infinity, maxBitsPerSecond = Infinity } = video ?? {};
  return Math.min(maxBytes, (maxBitsPerSecond * facts.seconds) / 8);
}

function encodingOf(facts: MediaFacts): string {
  const format = nameOfFormat(facts.format);
  if (facts.kind === 'image') return format;
  const details = [
    facts.codec,
    facts.audioCodec,
    `${Math.round(facts.framesPerSecond)} frames a second`,
  ];
  return `${format} (${details.filter((detail) => detail !== null).join(', ')})`;
}

function hasTransparency(facts: MediaFacts): boolean {
  return facts.kind === 'image' && facts.hasTransparency;
}
