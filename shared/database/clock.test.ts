import { jest } from '@jest/globals';
import { DatabaseClock } from './clock.js';

const START = Date.UTC(2030, 0, 1);

beforeEach(() => jest.useFakeTimers({ now: START }));
afterEach(() => jest.useRealTimers());

/** The database reads its clock halfway through a query that takes `queryMs`. */
function clockOn(settings) {
  const database = { offsetMs: 0, queryMs: 0, isDown: false, ...settings };
  const query = jest.fn(async () => {
    if (database.isDown) throw new Error('The database is down.');
    const ms = Date.now() + database.queryMs / 2 + database.offsetMs;
    jest.setSystemTime(Date.now() + database.queryMs);
    return { rows: [{ ms }] };
  });
  const warn = jest.fn();
  return { clock: new DatabaseClock({ query }, { warn }), database, query, warn };
}

test.each([
  [10_000, '10 s behind'],
  [-86_400_000, '86400 s ahead of'],
])(
  "it tells the database's time at an offset of %d ms, and warns once",
  async (offsetMs, words) => {
    const { clock, warn } = clockOn({ offsetMs });
    await clock.measure();
    await clock.measure();
    expect(clock.now().getTime()).toBe(START + offsetMs);
    expect(clock.fromProcessTime(new Date(START + 5)).getTime()).toBe(START + 5 + offsetMs);
    expect(warn.mock.calls).toEqual([[{ offsetMs }, expect.stringContaining(words)]]);
  },
);

test('a slow query neither moves a good offset nor causes a warning', async () => {
  const { clock, database, warn } = clockOn({ offsetMs: 500 });
  await clock.measure();
  database.queryMs = 20_000;
  await clock.measure();
  expect(clock.offsetMs).toBe(500);
  expect(warn).not.toHaveBeenCalled();
});

test('a clock that is set right, and goes wrong again, is warned of again', async () => {
  const { clock, database, warn } = clockOn({});
  for (const offsetMs of [10_000, 0, 10_000]) {
    database.offsetMs = offsetMs;
    await clock.measure();
    expect(clock.offsetMs).toBe(offsetMs);
  }
  expect(warn).toHaveBeenCalledTimes(2);
});

test('it measures twice a minute until it is stopped, and keeps its offset in an outage', async () => {
  const { clock, database, query, warn } = clockOn({ offsetMs: 1000 });
  await clock.start();
  database.isDown = true;
  await jest.advanceTimersByTimeAsync(30_000);
  expect(clock.offsetMs).toBe(1000);
  expect(warn).toHaveBeenCalledTimes(1);

  Object.assign(database, { isDown: false, offsetMs: -1000 });
  await jest.advanceTimersByTimeAsync(30_000);
  expect(clock.offsetMs).toBe(-1000);
  clock.stop();
  await jest.advanceTimersByTimeAsync(60_000);
  expect(query).toHaveBeenCalledTimes(3);
});
