import type { ValidationIssue } from '#shared/errors';

/** What a piece of text is to its post. */
export type PartRole = 'post' | 'thread-part' | 'first-comment';

export interface TextMeasure {
  /** By the platform's own way of counting. */
  count: number;
  limit: number;
}

export type ImageFormat = 'jpeg' | 'png' | 'webp' | 'gif';

export interface Range {
  min: number;
  max: number;
}

export interface ImageRules {
  formats: ImageFormat[];
  maxBytes: number;
  /** Null where the platform takes no animation. `mustBeAlone`: no other media beside it. */
  animation: {
    formats: ImageFormat[];
    maxBytes: number;
    maxFrames?: number;
    mustBeAlone?: boolean;
  } | null;
  maxWidth?: number;
  maxHeight?: number;
  maxPixels?: number;
  /** Width over height. An image outside it is cropped. */
  aspectRatio?: Range;
}

export interface VideoRules {
  containers: ('mp4' | 'mov' | 'webm')[];
  /** As ffprobe names them, such as h264 and hevc. */
  codecs: string[];
  /** Where the platform limits them, such as to aac. */
  audioCodecs?: string[];
  maxBytes: number;
  minBytes?: number;
  /** On average, over the whole file. */
  maxBitsPerSecond?: number;
  seconds: Range;
  framesPerSecond?: Range;
  width?: Range;
  height?: Range;
  maxPixels?: number;
  aspectRatio?: Range;
  /** The index (`moov`) must come before the data. */
  needsFastStart?: boolean;
}

export interface MediaRules {
  /** Null where the platform takes none. */
  image: ImageRules | null;
  video: VideoRules | null;
  maxImages: number;
  maxVideos: number;
  /** Where images and videos may share a post: how many in all. */
  maxMixed: number | null;
  isRequired: boolean;
  /** Null where the platform has no alt text. */
  maxAltTextLength: number | null;
  /** The kinds that the platform downloads itself, from a public link. */
  fetchedByPlatform: ('image' | 'video')[];
}

/** What one account may post. Pure: previews and submission use it without calling anyone. */
export interface ContentRules {
  measure(text: string, role: PartRole): TextMeasure;
  /** Faults other than length, such as a forbidden character or too many hashtags. */
  checkText?(text: string, role: PartRole): Omit<ValidationIssue, 'path'>[];
  /** The links in a text, where the platform finds more than http(s):// addresses. */
  linksIn?(text: string): string[];
  hasThreads: boolean;
  hasFirstComment: boolean;
  media: MediaRules;
}
