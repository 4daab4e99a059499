import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { planChunks, rangeOf } from './chunks.js';

const MIB = 1024 * 1024;

test("any size gives chunks within TikTok's rules that hold every byte once", () => {
  const sizes = fc.oneof(fc.integer({ min: 1, max: 16 * MIB }), fc.integer({ min: 1, max: 4e9 }));
  fc.assert(
    fc.property(sizes, (size) => {
      const plan = planChunks(size);
      const ranges = Array.from({ length: plan.count }, (_, index) => rangeOf(plan, index));

      expect(plan.count).toBe(Math.floor(size / plan.chunkBytes));
      expect(plan.count).toBeLessThanOrEqual(1000);
      expect(plan.chunkBytes).toBeGreaterThanOrEqual(Math.min(size, 5 * MIB));
      expect(plan.chunkBytes).toBeLessThanOrEqual(64_000_000);
      expect([...ranges.map(({ start }) => start), size]).toEqual([
        0,
        ...ranges.map(({ end }) => end + 1),
      ]);
    }),
    { seed: 1, examples: [[5 * MIB - 1], [5 * MIB], [10 * MIB - 1], [10 * MIB], [4e9]] },
  );
});
