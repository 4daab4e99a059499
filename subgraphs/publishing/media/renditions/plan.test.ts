import 'reflect-metadata';
import fc from 'fast-check';
import { PLATFORM_DEFINITIONS } from '../../platforms/index.js';
import { expectedFacts } from './changes.js';
import { planFor } from './plan.js';

const SEEDED = { seed: 20_270_322, numRuns: 1000 };

const RULES = PLATFORM_DEFINITIONS.flatMap(({ platform, rulesFor }) =>
  [{}, { kind: 'REEL' }, { kind: 'STORY' }].map((options) => [
    platform,
    rulesFor(null, options).media,
  ]),
);
const rulesOf = (wanted: string) => RULES.find(([platform]) => platform === wanted)[1];

const side = fc.integer({ min: 16, max: 8000 });
const images = fc
  .record({
    kind: fc.constant('image'),
    format: fc.constantFrom('jpeg', 'png', 'webp', 'gif', 'avif', 'tiff'),
    width: side,
    height: side,
    byteSize: fc.integer({ min: 100, max: 50e6 }),
    frames: fc.constantFrom(1, 1, 30),
    hasTransparency: fc.boolean(),
    isPlain: fc.boolean(),
  })
  .map((image) => ({ ...image, isAnimated: image.frames > 1 }));
const videos = fc.record({
  kind: fc.constant('video'),
  format: fc.constantFrom('mp4', 'mov', 'webm', 'mkv'),
  codec: fc.constantFrom('h264', 'hevc', 'vp9', 'prores'),
  audioCodec: fc.constantFrom(null, 'aac', 'opus'),
  width: side,
  height: side,
  byteSize: fc.integer({ min: 1000, max: 1e9 }),
  seconds: fc.integer({ min: 1, max: 2000 }),
  framesPerSecond: fc.constantFrom(1, 12, 23.98, 29.97, 60, 61, 240),
  isFastStart: fc.boolean(),
  hasLocation: fc.boolean(),
});

test('on every platform, what a conversion aims at would fit as it is', () => {
  fc.assert(
    fc.property(fc.oneof(images, videos), fc.constantFrom(...RULES), (facts, [, rules]) => {
      const plan = planFor(facts, rules);
      fc.pre(plan.outcome === 'convert');
      const made = expectedFacts(facts, plan.target);
      const cleaned = {
        isPlain: true,
        frames: made.isAnimated ? made.frames : 1,
        isFastStart: true,
        hasLocation: false,
      };

      expect(planFor({ ...made, ...cleaned }, rules)).toEqual({ outcome: 'fits' });
    }),
    SEEDED,
  );
});

test('nothing that may tell a location is ever sent as it is', () => {
  fc.assert(
    fc.property(fc.oneof(images, videos), fc.constantFrom(...RULES), (facts, [, rules]) => {
      expect(planFor({ ...facts, isPlain: false, hasLocation: true }, rules).outcome).not.toBe(
        'fits',
      );
    }),
    SEEDED,
  );
});

const VIDEO = {
  kind: 'video',
  format: 'mp4',
  codec: 'h264',
  audioCodec: 'aac',
  width: 1080,
  height: 1920,
  byteSize: 5e6,
  seconds: 30,
  framesPerSecond: 30,
  isFastStart: true,
  hasLocation: false,
};

test.each([
  ['BLUESKY', { seconds: 601 }, 'VIDEO_TOO_LONG'],
  ['LINKEDIN', { seconds: 2.9 }, 'VIDEO_TOO_SHORT'],
  ['TIKTOK', { width: 320, height: 180 }, 'TOO_SMALL'],
  ['MASTODON', { seconds: 20_000, byteSize: 9e8 }, 'TOO_LARGE'],
])('%s refuses a video with %j, ffmpeg or not', (platform, facts, code) => {
  expect(planFor({ ...VIDEO, ...facts }, rulesOf(platform))).toMatchObject({
    outcome: 'refused',
    issues: [{ code }],
  });
});

test.each([
  [{ format: 'mkv' }, { keepsPicture: true }],
  [{ isFastStart: false }, { keepsPicture: true }],
  [{ byteSize: 150e6 }, { keepsPicture: false, issues: [{ code: 'BIT_RATE_TOO_HIGH' }] }],
  [{ framesPerSecond: 120 }, { keepsPicture: false, framesPerSecond: 60 }],
  [{ framesPerSecond: 15 }, { keepsPicture: false, framesPerSecond: 30 }],
  [
    { width: 3840, height: 2160 },
    { width: 1920, height: 1080, framesPerSecond: null },
  ],
])('Instagram gets a video with %j converted to %j', (facts, target) => {
  expect(planFor({ ...VIDEO, ...facts }, rulesOf('INSTAGRAM'))).toMatchObject({
    outcome: 'convert',
    target,
  });
});
