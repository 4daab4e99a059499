import type { ImageFormat } from '../platforms/index.js';

export const MEDIA_KINDS = ['IMAGE', 'VIDEO'] as const;
export type MediaKind = (typeof MEDIA_KINDS)[number];

/** As it is shown: after any rotation. */
export interface Frame {
  width: number;
  height: number;
}

export interface ImageFacts extends Frame {
  kind: 'image';
  format: ImageFormat | 'avif' | 'tiff';
  byteSize: number;
  isAnimated: boolean;
  /** Those that Crier can read: only the first of an animated PNG. */
  frames: number;
  hasTransparency: boolean;
  /** In sRGB, with no metadata that could turn it or tell where it was taken. */
  isPlain: boolean;
}

export interface VideoFacts extends Frame {
  kind: 'video';
  format: 'mp4' | 'mov' | 'webm' | 'mkv';
  byteSize: number;
  /** Codecs have the names that ffprobe gives them. */
  codec: string;
  audioCodec: string | null;
  seconds: number;
  framesPerSecond: number;
  /** Its index comes before its data. */
  isFastStart: boolean;
  hasLocation: boolean;
}

/** What was read from a file's bytes. */
export type MediaFacts = ImageFacts | VideoFacts;
export type MediaFormat = MediaFacts['format'];

const FORMATS: Record<MediaFormat, { name: string; mimeType: string }> = {
  jpeg: { name: 'JPEG', mimeType: 'image/jpeg' },
  png: { name: 'PNG', mimeType: 'image/png' },
  webp: { name: 'WebP', mimeType: 'image/webp' },
  gif: { name: 'GIF', mimeType: 'image/gif' },
  avif: { name: 'AVIF', mimeType: 'image/avif' },
  tiff: { name: 'TIFF', mimeType: 'image/tiff' },
  mp4: { name: 'MP4', mimeType: 'video/mp4' },
  mov: { name: 'MOV', mimeType: 'video/quicktime' },
  webm: { name: 'WebM', mimeType: 'video/webm' },
  mkv: { name: 'Matroska', mimeType: 'video/matroska' },
};

export function mimeTypeOf(format: MediaFormat): string {
  return FORMATS[format].mimeType;
}

export function nameOfFormat(format: MediaFormat): string {
  return FORMATS[format].name;
}

export function kindOf({ kind }: MediaFacts): MediaKind {
  return kind === 'image' ? 'IMAGE' : 'VIDEO';
}

export function secondsOf(facts: MediaFacts): number | null {
  return facts.kind === 'video' ? facts.seconds : null;
}

export function isAnimatedImage(facts: MediaFacts): boolean {
  return facts.kind === 'image' && facts.isAnimated;
}
