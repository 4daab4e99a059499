import type { PlatformData } from '../adapter-interface/adapter.js';
import type { ContentRules, MediaRules } from '../adapter-interface/content-rules.js';
import { linksIn } from './text/links.js';
import { checkText, weightedLength } from './text/text.js';
import { MAX_CHUNKED_BYTES } from './upload.js';

const MEDIA: MediaRules = {
  image: {
    formats: ['jpeg', 'png', 'webp', 'gif'],
    maxBytes: 5_000_000,
    animation: { formats: ['gif'], maxBytes: 15_000_000, mustBeAlone: true },
  },
  video: {
    containers: ['mp4', 'mov'],
    codecs: ['h264'],
    audioCodecs: ['aac'],
    maxBytes: MAX_CHUNKED_BYTES,
    seconds: { min: 0.5, max: 20 * 60 },
    framesPerSecond: { min: 0, max: 60 },
    aspectRatio: { min: 1 / 3, max: 3 },
  },
  maxImages: 4,
  maxVideos: 1,
  maxMixed: null,
  isRequired: false,
  maxAltTextLength: 1000,
  fetchedByPlatform: [],
};

export function xRules(options: PlatformData): ContentRules {
  return {
    measure: (text) => ({ count: weightedLength(text), limit: 280 }),
    checkText,
    linksIn,
    hasThreads: true,
    hasFirstComment: true,
    // A poll takes the place of media.
    media: options.poll
      ? { ...MEDIA, image: null, video: null, maxImages: 0, maxVideos: 0 }
      : MEDIA,
  };
}
