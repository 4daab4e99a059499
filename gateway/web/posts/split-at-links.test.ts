import fc from 'fast-check';
import { splitAtLinks } from './split-at-links.js';

test('links are every second piece, and one that is not in the text is passed over', () => {
  expect(splitAtLinks('See a.io or b.io.', ['a.io', 'https://c.io', 'b.io'])).toEqual([
    'See ',
    'a.io',
    ' or ',
    'b.io',
    '.',
  ]);
});

test('the pieces always make up the text', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', '.'), maxLength: 3 });
  fc.assert(
    fc.property(fc.array(word), fc.array(word), (words, links) => {
      expect(splitAtLinks(words.join(' '), links).join('')).toBe(words.join(' '));
    }),
    { seed: 1 },
  );
});
