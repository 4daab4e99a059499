import { NO_RETRIES, retryAfter, shouldGiveWay } from './retries.js';

/** Every retry of a job that always meets this error. */
function retriesAfter(error) {
  const retries = [];
  for (let retry = retryAfter(error, NO_RETRIES, 0); retry && retries.length < 100;) {
    retries.push(retry);
    retry = retryAfter(error, retry.counts, 0);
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
  expect([NO_RETRIES, ...retries.map(({ counts }) => counts)].filter(shouldGiveWay)).toHaveLength(
    10,
  );
});

test.each(['refused', 'disconnected'])('%s is not retried', (kind) => {
  expect(retriesAfter({ kind })).toEqual([]);
});
