import { EventEmitter } from 'node:events';
import { jest } from '@jest/globals';
import { AccessCache } from './access-cache.js';
import { ACCESS_CHANGED, CATALOG } from '../feature-access-kernel/index.js';

/** A cache on a clock that the test moves, over a database that only notes what it is asked. */
function aCache(redis = null) {
  const world = { now: 0, revisions: [], reads: [], isDown: false };
  jest.spyOn(performance, 'now').mockImplementation(() => world.now);
  const answer = async (what, rows) => {
    if (world.isDown) throw new Error('The database is away.');
    world.reads.push(what);
    return rows;
  };
  const db = {
    rows: ({ values: [, after] }) =>
      answer(
        'revisions',
        world.revisions.filter(({ revision }) => revision > after),
      ),
    row: () => answer(CATALOG, { segments: [], flags: [], features: [], packages: [] }),
    forCompany: (id) => ({ rows: () => answer(id, []) }),
  };
  const signals = new EventEmitter();
  const cache = new AccessCache({ signals, redis });
  const readsOf = async (...companies) => {
    await Promise.all(companies.map((id) => cache.read(db, id)));
    return world.reads.splice(0).sort();
  };
  return { world, signals, readsOf };
}

afterEach(() => jest.restoreAllMocks());

test('callers share a load, and a warm check reads nothing', async () => {
  const { readsOf } = aCache();

  expect(await readsOf('a', 'a', 'b')).toEqual(['a', 'b', CATALOG, 'revisions']);
  expect(await readsOf('a', 'b')).toEqual([]);
});

test('a signal drops only what has changed', async () => {
  const { world, signals, readsOf } = aCache();
  await readsOf('a', 'b');
  const change = (topic) => {
    world.revisions.push({ topic, revision: world.revisions.length + 1 });
    signals.emit(ACCESS_CHANGED);
  };

  change('b');
  expect(await readsOf('a', 'b')).toEqual(['b', 'revisions']);
  change(CATALOG);
  expect(await readsOf('a', 'b')).toEqual([CATALOG, 'revisions']);
  for (let company = 0; company < 1000; company++) change(`other ${company}`);
  expect(await readsOf('a')).toEqual(['a', CATALOG, 'revisions']);
});

test.each([null, { status: 'ready' }])(
  'with Redis %j and no signal, it asks for changes after 750 ms',
  async (redis) => {
    const { world, readsOf } = aCache(redis);
    await readsOf('a');

    world.now = 750;
    expect(await readsOf('a')).toEqual([]);
    world.now += 1;
    expect(await readsOf('a', 'a')).toEqual(['revisions']);
  },
);

test('it fails closed, and keeps no failure', async () => {
  const { world, readsOf } = aCache();
  await readsOf('a');

  world.isDown = true;
  await expect(readsOf('b')).rejects.toThrow('away');
  world.now = 1000;
  await expect(readsOf('a')).rejects.toThrow('away');
  world.isDown = false;
  expect(await readsOf('a', 'b')).toEqual(['b', 'revisions']);
});
