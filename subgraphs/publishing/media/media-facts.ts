import type { ImageFormat } from '../platforms/index.js';

export const MEDIA_KINDS = ['IMAGE', 'VIDEO'] as const;
export type MediaKind = (typeof MEDIA_KINDS)[number];

/** The size of a picture in pixels, as it is shown after any rotation. */
export interface Frame {
  width: number;
  height: number;
}

export interface ImageFacts extends Frame {
  kind: 'image';
  format: ImageFormat | 'avif' | 'tiff';
  byteSize: number;
  isAnimated: boolean;
  /** The number of frames that Crier can read. Of an animated PNG, it reads only the first. */
  frames: number;
  hasTransparency: boolean;
  /** True if the image is in sRGB, and has no metadata that could rotate it or give a location. */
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
  /** True if the file's index comes before its data, so that it can play while it downloads. */
  isFastStart: boolean;
  hasLocation: boolean;
}

/** What Crier has read from a file's bytes. It is stored as JSON, so its keys must not change. */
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
