import { backoffMs, settlingMs } from './timing.js';

test('backoff doubles to 30 s, and is five minutes after the tenth retry', () => {
  const seconds = Array.from({ length: 12 }, (_, index) => backoffMs(index + 1, () => 0) / 1000);
  expect(seconds).toEqual([1, 2, 4, 8, 16, 30, 30, 30, 30, 30, 300, 300]);
});

test('jitter adds up to a second', () => {
  expect(backoffMs(1, () => 1)).toBe(2000);
});

test("settling covers the intent's life, twice the time-out, and a listing's lag", () => {
  expect([settlingMs(30_000), settlingMs(30_000, 5000)]).toEqual([70_000, 75_000]);
});
