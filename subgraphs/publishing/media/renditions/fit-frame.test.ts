import fc from 'fast-check';
import { fitFrame, isWithin } from './fit-frame.js';

const SEEDED = { seed: 20_270_322, numRuns: 2000 };
const INSTAGRAM = { maxWidth: 1440, maxHeight: 4096, aspectRatio: { min: 4 / 5, max: 1.91 } };

const side = fc.integer({ min: 1, max: 20_000 });
const frames = fc.record({ width: side, height: side });
const limits = fc.record(
  {
    maxWidth: fc.integer({ min: 100, max: 5000 }),
    maxHeight: fc.integer({ min: 100, max: 5000 }),
    maxPixels: fc.integer({ min: 100_000, max: 40_000_000 }),
    aspectRatio: fc.constantFrom(
      INSTAGRAM.aspectRatio,
      { min: 1 / 3, max: 3 },
      { min: 0.1, max: 10 },
    ),
  },
  { requiredKeys: [] },
);

test.each([
  [1080, 1920, 1080, 1350],
  [1080, 1350, 1080, 1350],
  [3024, 4032, 1440, 1800],
  [1910, 1000, 1438, 753],
  [1, 500, 1, 1],
])('Instagram gets %i×%i as %i×%i', (width, height, ...expected) => {
  expect(Object.values(fitFrame({ width, height }, INSTAGRAM))).toEqual(expected);
});

test('a fitted frame meets every limit, is never enlarged, and needs no second fitting', () => {
  fc.assert(
    fc.property(frames, limits, (source, given) => {
      const {
        maxWidth = Infinity,
        maxHeight = Infinity,
        maxPixels = Infinity,
        aspectRatio,
      } = given;
      const { width, height } = fitFrame(source, given);

      expect(width).toBeLessThanOrEqual(Math.min(source.width, maxWidth));
      expect(height).toBeLessThanOrEqual(Math.min(source.height, maxHeight));
      expect(width * height).toBeLessThanOrEqual(maxPixels);
      expect(isWithin(width / height, aspectRatio ?? { min: 0, max: Infinity })).toBe(true);
      expect(fitFrame({ width, height }, given)).toEqual({ width, height });
    }),
    SEEDED,
  );
});

test('where the shape is allowed, it is kept to the pixel', () => {
  fc.assert(
    fc.property(frames, limits, (source, given) => {
      const { width, height } = fitFrame(source, { ...given, aspectRatio: undefined });
      const scale = Math.max(width, height) / Math.max(source.width, source.height);

      expect(Math.abs(width - source.width * scale)).toBeLessThanOrEqual(1);
      expect(Math.abs(height - source.height * scale)).toBeLessThanOrEqual(1);
    }),
    SEEDED,
  );
});
