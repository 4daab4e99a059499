import { Breakers } from './breakers.js';

function after(...outcomes) {
  const clock = { now: 0 };
  const breakers = new Breakers(() => clock.now);
  for (const outcome of outcomes) breakers.report('a', outcome);
  return { breakers, clock };
}
const faults = (count) => Array(count).fill('fault');

test('five straight faults open the breaker of that host alone, for 30 s', () => {
  const { breakers } = after(...faults(5));
  expect([breakers.admit('a'), breakers.admit('b'), breakers.openCount]).toEqual([
    new Date(30_000),
    null,
    1,
  ]);
});

test('an answer starts the count again', () => {
  expect(after(...faults(4), 'answered', ...faults(4)).breakers.admit('a')).toBeNull();
});

test.each([
  ['answered', [null, null]],
  ['fault', [new Date(60_000), new Date(60_000)]],
  ['nothing', [null, new Date(31_000)]],
])('then one call tests the host, and its outcome "%s" decides', (outcome, next) => {
  const { breakers, clock } = after(...faults(5));
  clock.now = 30_000;
  expect([breakers.admit('a'), breakers.admit('a')]).toEqual([null, new Date(31_000)]);

  breakers.report('a', outcome);

  expect([breakers.admit('a'), breakers.admit('a')]).toEqual(next);
});
