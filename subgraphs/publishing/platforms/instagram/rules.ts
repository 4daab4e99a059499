import type { ValidationIssue } from '#shared/errors';
import type { PlatformData } from '../adapter-interface/adapter.js';
import type {
  ContentRules,
  ImageRules,
  MediaRules,
  VideoRules,
} from '../adapter-interface/content-rules.js';
import { checkStoryText } from '../adapter-toolkit/meta/content-checks.js';
import { MAX_REEL_SECONDS } from './options.js';

const TAG_LIMITS = [
  { code: 'TOO_MANY_HASHTAGS', name: 'hashtags', max: 30, pattern: /#[\p{L}\p{N}_]+/gu },
  { code: 'TOO_MANY_MENTIONS', name: 'mentions', max: 20, pattern: /(?<![\p{L}\p{N}])@\w+/gu },
];

const IMAGE: ImageRules = {
  formats: ['jpeg'],
  maxBytes: 8_000_000,
  animation: null,
  maxWidth: 1440,
};

const VIDEO: VideoRules = {
  containers: ['mp4', 'mov'],
  codecs: ['h264', 'hevc'],
  audioCodecs: ['aac'],
  maxBytes: 300_000_000,
  maxBitsPerSecond: 25_000_000,
  seconds: { min: 3, max: MAX_REEL_SECONDS },
  framesPerSecond: { min: 23, max: 60 },
  width: { min: 1, max: 1920 },
  aspectRatio: { min: 0.01, max: 10 },
  needsFastStart: true,
};

const FEED: MediaRules = {
  image: { ...IMAGE, aspectRatio: { min: 4 / 5, max: 1.91 } },
  video: VIDEO,
  maxImages: 20,
  maxVideos: 20,
  maxMixed: 20,
  isRequired: true,
  maxAltTextLength: 1000,
  fetchedByPlatform: ['image', 'video'],
};

const REEL: MediaRules = {
  ...FEED,
  image: null,
  maxImages: 0,
  maxVideos: 1,
  maxMixed: null,
  maxAltTextLength: null,
};

const STORY: MediaRules = {
  ...REEL,
  image: IMAGE,
  video: { ...VIDEO, maxBytes: 100_000_000, seconds: { min: 3, max: 60 } },
  maxImages: 1,
};

export function instagramRules({ kind }: PlatformData): ContentRules {
  const isStory = kind === 'STORY';
  return {
    // Meta does not say how it counts characters. UTF-16 units are safe, because no other way of
    // counting them gives more.
    measure: (text) => ({ count: text.length, limit: 2200 }),
    checkText: (text) => (isStory ? checkStoryText(text, 'Instagram') : checkTags(text)),
    hasThreads: false,
    hasFirstComment: !isStory,
    media: isStory ? STORY : kind === 'REEL' ? REEL : FEED,
  };
}

function checkTags(text: string): Omit<ValidationIssue, 'path'>[] {
  return TAG_LIMITS.flatMap(({ code, name, max, pattern }) => {
    const count = text.match(pattern)?.length ?? 0;
    const message = `Instagram takes ${max} ${name}, and this has ${count}.`;
    return count > max ? [{ code, message }] : [];
  });
}
