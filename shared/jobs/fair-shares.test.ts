import { jest } from '@jest/globals';
import { FairShares } from './fair-shares.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Starts work that holds its slot until it is told to finish. */
function crowd(shares, holder, count) {
  const finishers = [];
  const outcomes = Array.from({ length: count }, () =>
    shares.run([holder], () => new Promise((finish) => finishers.push(finish))),
  );
  return { finishers, outcomes };
}

test('one holder gets four fifths of the slots, and the next four fifths of the rest', () => {
  const shares = new FairShares(100);
  expect(
    ['slow', 'busy', 'third'].map((holder) => crowd(shares, holder, 100).finishers.length),
  ).toEqual([80, 16, 4]);
});

test('a waiter gets a slot that comes free shortly, and is turned away otherwise', async () => {
  const { finishers, outcomes } = crowd(new FairShares(5), 'host', 6);

  finishers[0]('done');
  await jest.advanceTimersByTimeAsync(500);

  expect(finishers).toHaveLength(5);
  expect([await outcomes[0], await outcomes[5]]).toEqual(['done', null]);
});

test('work that throws gives its slot back', async () => {
  const shares = new FairShares(1);
  await expect(shares.run(['host'], () => Promise.reject(new Error('broken')))).rejects.toThrow(
    'broken',
  );
  expect(await shares.run(['host'], async () => 'ran')).toBe('ran');
});
