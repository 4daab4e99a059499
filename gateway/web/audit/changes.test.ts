import { changesIn } from './changes.js';

test('an update shows only the fields that differ', () => {
  const before = { name: 'Beta', ids: ['a'], isEnabled: false };
  expect(changesIn({ before, after: { ...before, ids: ['a', 'b'] } })).toEqual([
    { field: 'ids', before: '["a"]', after: '["a","b"]' },
  ]);
});

test('a creation and a deletion have one side', () => {
  expect(changesIn({ before: null, after: { n: 0 } })).toEqual([{ field: 'n', after: '0' }]);
  expect(changesIn({ before: { n: null } })).toEqual([{ field: 'n', before: 'null' }]);
});

test('an entry without details has no changes', () => {
  expect(changesIn(null)).toEqual([]);
});
