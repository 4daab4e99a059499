import type { PlatformData } from '../adapter-interface/adapter.js';
import type { ContentRules, MediaRules } from '../adapter-interface/content-rules.js';

/** LinkedIn states no size limit for images, so Crier sets its own. */
const MAX_IMAGE_BYTES = 20_000_000;

const MEDIA: MediaRules = {
  image: {
    formats: ['jpeg', 'png', 'gif'],
    maxBytes: MAX_IMAGE_BYTES,
    animation: { formats: ['gif'], maxBytes: MAX_IMAGE_BYTES, maxFrames: 250 },
    maxPixels: 36_152_319,
  },
  video: {
    containers: ['mp4'],
    codecs: ['h264'],
    minBytes: 75_000,
    maxBytes: 500_000_000,
    seconds: { min: 3, max: 30 * 60 },
  },
  maxImages: 20,
  maxVideos: 1,
  maxMixed: null,
  isRequired: false,
  maxAltTextLength: 4086,
  fetchedByPlatform: [],
};

export function linkedInRules(options: PlatformData): ContentRules {
  return {
    measure: (text, role) => ({
      count: text.length,
      limit: role === 'first-comment' ? 1250 : 3000,
    }),
    hasThreads: false,
    hasFirstComment: true,
    // A link card's only media is its thumbnail.
    media: options.article ? { ...MEDIA, video: null, maxImages: 1, maxVideos: 0 } : MEDIA,
  };
}
