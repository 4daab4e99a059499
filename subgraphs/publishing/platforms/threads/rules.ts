import type { ValidationIssue } from '#shared/errors';
import type { PlatformData } from '../adapter-interface/adapter.js';
import type { ContentRules, MediaRules } from '../adapter-interface/content-rules.js';
import { findWebLinks } from '../adapter-toolkit/web-links.js';

const MAX_LINKS = 5;

const MEDIA: MediaRules = {
  image: {
    formats: ['jpeg', 'png'],
    maxBytes: 8_000_000,
    animation: null,
    aspectRatio: { min: 1 / 10, max: 10 },
  },
  video: {
    containers: ['mp4', 'mov'],
    codecs: ['h264', 'hevc'],
    audioCodecs: ['aac'],
    maxBytes: 1_000_000_000,
    seconds: { min: 0, max: 300 },
    framesPerSecond: { min: 23, max: 60 },
    width: { min: 1, max: 1920 },
    needsFastStart: true,
  },
  maxImages: 20,
  maxVideos: 20,
  maxMixed: 20,
  isRequired: false,
  maxAltTextLength: 1000,
  fetchedByPlatform: ['image', 'video'],
};

const NO_MEDIA = { ...MEDIA, image: null, video: null, maxImages: 0, maxVideos: 0, maxMixed: null };

export function threadsRules(options: PlatformData): ContentRules {
  const attached = typeof options.link === 'string' ? [options.link] : [];
  return {
    // Threads states its limit in characters, but it has refused 498 characters that took 504
    // bytes.
    measure: (text) => ({ count: Buffer.byteLength(text), limit: 500 }),
    checkText: (text, role) => checkLinks(text, role === 'post' ? attached : []),
    hasThreads: true,
    hasFirstComment: true,
    media: attached.length > 0 ? NO_MEDIA : MEDIA,
  };
}

function checkLinks(text: string, attached: string[]): Omit<ValidationIssue, 'path'>[] {
  const { size } = new Set([...findWebLinks(text).map(({ url }) => url), ...attached]);
  const message = `Threads takes ${MAX_LINKS} different links a post, and this has ${size}.`;
  return size > MAX_LINKS ? [{ code: 'TOO_MANY_LINKS', message }] : [];
}
