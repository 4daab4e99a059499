import { SIMULATED_PLATFORMS } from '../../support/simulators/index.js';

const MIB = 1024 * 1024;

export interface Shape {
  images?: number;
  videoBytes?: number;
  thread?: number;
  hasComment?: boolean;
  options?: object;
  /** The steps that a look-up cannot settle: `lost` if the request never arrived, `any` at all. */
  blindTo?: Record<number, 'lost' | 'any'>;
}

const TEXT = {};
const IMAGE = { images: 1 };
const IMAGES = { images: 2 };
const VIDEO = { videoBytes: 100_000 };
/** Large enough for two chunks. */
const CHUNKED_VIDEO = { videoBytes: 4 * MIB + 50_000 };
const THREAD = { thread: 2, hasComment: true };
const COMMENT = { hasComment: true };

const ALL = { text: TEXT, image: IMAGE, images: IMAGES, video: VIDEO, replies: THREAD };

/** Each kind of publication that a platform has. Stated here, so that a lost ability fails a test. */
export const SHAPES: Record<string, Record<string, Shape>> = {
  SANDBOX: ALL,
  MASTODON: ALL,
  BLUESKY: ALL,
  X: { ...ALL, video: CHUNKED_VIDEO },
  LINKEDIN: { ...ALL, video: CHUNKED_VIDEO, replies: { ...COMMENT, blindTo: { 1: 'any' } } },
  INSTAGRAM: { image: IMAGE, images: IMAGES, video: VIDEO, replies: { ...IMAGE, ...COMMENT } },
  FACEBOOK: {
    ...ALL,
    video: { ...VIDEO, blindTo: { 0: 'lost' } },
    reel: { ...VIDEO, options: { facebook: { kind: 'REEL' } } },
    replies: COMMENT,
  },
  THREADS: ALL,
  YOUTUBE: { video: CHUNKED_VIDEO, replies: { ...VIDEO, ...COMMENT } },
  TIKTOK: {
    image: { ...IMAGE, blindTo: { 0: 'lost' } },
    images: { ...IMAGES, blindTo: { 0: 'lost' } },
    video: { videoBytes: 10 * MIB + 50_000 },
  },
};

const story = (platform: string, media: Shape) => ({
  ...media,
  options: { [platform]: { kind: 'STORY' } },
});

/** A story has no text, so the tests that know a post by its text leave these out. */
export const STORIES: Record<string, Record<string, Shape>> = {
  INSTAGRAM: { 'photo story': story('instagram', IMAGE), 'video story': story('instagram', VIDEO) },
  FACEBOOK: { 'photo story': story('facebook', IMAGE), 'video story': story('facebook', VIDEO) },
};

/** After a restore, a look-up cannot prove that these steps are absent. */
export const NEVER_ABSENT_AFTER_RESTORE = /^(TIKTOK|FACEBOOK (video|reel)|LINKEDIN replies 1)/;
/** Nor can it say which post these steps became. */
export const NEVER_FOUND_AFTER_RESTORE = /story|^LINKEDIN replies 1/;

export const PREPARING_AHEAD = ['MASTODON', 'X', 'LINKEDIN', 'INSTAGRAM', 'FACEBOOK', 'THREADS'];

export const ALL_PLATFORMS = Object.keys(SHAPES);
export const SIMULATED = Object.keys(SIMULATED_PLATFORMS);
/** Bluesky connects with an app password. */
export const WITH_OAUTH = SIMULATED.filter((platform) => platform !== 'BLUESKY');
/** Mastodon's tokens and those of Facebook Pages have no end, and so no refresh. */
export const WITH_REFRESH = SIMULATED.filter(
  (platform) => !['MASTODON', 'FACEBOOK'].includes(platform),
);

export function simplestShape(platform: string) {
  return { image: IMAGE, video: VIDEO }[SIMULATED_PLATFORMS[platform]?.minimalPost.media] ?? TEXT;
}

/** A row of platform and shape for each kind of publication, grouped by kind. */
export function byKind(platforms: string[]) {
  const kinds = new Set(platforms.flatMap((platform) => Object.keys(SHAPES[platform])));
  return [...kinds].map((kind) => [
    kind,
    platforms.flatMap((platform) =>
      SHAPES[platform][kind] ? [[platform, SHAPES[platform][kind]]] : [],
    ),
  ]);
}
