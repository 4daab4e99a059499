import { NO_SETBACKS, retryAfter, shouldGiveWay } from './setbacks.js';

/** Every retry of a job that always meets this setback. */
function retriesAfter(setback) {
  const retries = [];
  for (let retry = retryAfter(setback, NO_SETBACKS, 0); retry && retries.length < 100;) {
    retries.push(retry);
    retry = retryAfter(setback, retry.setbacks, 0);
  }
  return retries;
}

test('an outage is retried six times, each after twice as long', () => {
  expect(retriesAfter({ kind: 'unavailable' }).map(({ runAt }) => runAt / 60_000)).toEqual([
    1, 2, 4, 8, 16, 32,
  ]);
});

test('a deferral waits for its time, 50 times at most, and gives way on the first ten tries', () => {
  const retryAt = '2027-03-22T09:00:00.000Z';
  const retries = retriesAfter({ kind: 'deferred', retryAt });

  expect(retries.map(({ runAt }) => runAt.toISOString())).toEqual(Array(50).fill(retryAt));
  expect(
    [NO_SETBACKS, ...retries.map(({ setbacks }) => setbacks)].filter(shouldGiveWay),
  ).toHaveLength(10);
});

test.each(['refused', 'disconnected'])('%s is not retried', (kind) => {
  expect(retriesAfter({ kind })).toEqual([]);
});
