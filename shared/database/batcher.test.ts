import { Batcher } from './batcher.js';

function batcherOf(answer) {
  const writes = [];
  const write = async (items, how) => (
    writes.push(items.join('')),
    items.map((item) => answer(item, how))
  );
  return { writes, batcher: new Batcher(write, { warn() {} }) };
}

test('items that arrive together share a write, and each gets its own answer', async () => {
  const { batcher, writes } = batcherOf((item) => item.toUpperCase());
  expect(await Promise.all([...'abc'].map((item) => batcher.add(item)))).toEqual([...'ABC']);
  expect(await batcher.add('d')).toBe('D');
  expect(writes).toEqual(['abc', 'd']);
});

test('an item that was passed over is tried alone, and holds up no other', async () => {
  const { batcher, writes } = batcherOf((item, { mayWaitForLocks }) =>
    item !== 'b' ? item : mayWaitForLocks ? new Promise(() => {}) : null,
  );
  const [a, , c] = [...'abc'].map((item) => batcher.add(item));
  expect([await a, await c, await batcher.add('d')]).toEqual([...'acd']);
  expect(writes).toEqual(['abc', 'b', 'd']);
});

test('one bad item fails its own caller only', async () => {
  const { batcher } = batcherOf((item) => item.toUpperCase());
  const outcomes = await Promise.allSettled(['a', 1, 'c'].map((item) => batcher.add(item)));
  expect(outcomes.map(({ value, reason }) => value ?? reason.name)).toEqual([
    'A',
    'TypeError',
    'C',
  ]);
});
