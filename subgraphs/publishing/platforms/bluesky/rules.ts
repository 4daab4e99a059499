import { countGraphemes } from 'unicode-segmenter/grapheme';
import type { ContentRules } from '../adapter-interface/content-rules.js';
import { findSpans } from './facets.js';

const MAX_GRAPHEMES = 300;
const MAX_BYTES = 3000;

export const RULES: ContentRules = {
  measure: (text) => ({ count: countGraphemes(text), limit: MAX_GRAPHEMES }),
  checkText(text) {
    const bytes = Buffer.byteLength(text);
    const message = `Bluesky takes ${MAX_BYTES} bytes of text, and this has ${bytes}. Shorten it.`;
    return bytes > MAX_BYTES ? [{ code: 'TOO_LONG', message }] : [];
  },
  linksIn: (text) =>
    findSpans(text)
      .filter(({ kind }) => kind === 'link')
      .map(({ value }) => value),
  hasThreads: true,
  hasFirstComment: true,
  media: {
    // Newer servers take twice this, but a session does not say which kind its server is.
    image: { formats: ['jpeg', 'png', 'webp'], maxBytes: 1_000_000, animation: null },
    video: {
      containers: ['mp4'],
      codecs: ['h264', 'hevc'],
      maxBytes: 300_000_000,
      seconds: { min: 0, max: 600 },
    },
    maxImages: 4,
    maxVideos: 1,
    maxMixed: null,
    isRequired: false,
    // This is Bluesky's limit on a video's description. It sets no limit for images.
    maxAltTextLength: 1000,
    fetchedByPlatform: [],
  },
};
