import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { linksIn } from './links.js';
import { checkText, weightedLength } from './text.js';
import { twitterText } from './twitter-text.js';

test.each([
  ['a link of any length', `https://example.com/${'a.'.repeat(2000)}a`, 23],
  ['a bare domain', 'example.com', 23],
  ['a family', '👨‍👩‍👧‍👦', 2],
  ['an emoji newer than the library', '🧑🏽‍🦰', 2],
  ['Japanese', '日本語', 6],
  ['an ellipsis and a euro sign', '…€', 4],
  ['a letter with a combining accent', 'e\u0301', 1],
])('counts %s', (_, text, count) => {
  expect(weightedLength(text)).toBe(count);
});

test('counts as the library does, where the library knows the emoji', () => {
  const units = [
    ...'a.-/?( \né日…©\u10ff\u1100\u200d\u200e\u2010\u201f\u2020\u2032\u2037\u2038',
    '👍',
    '🇩🇪',
    '.com',
    'https://',
  ];
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...units), maxLength: 200, size: 'max' }),
      (text) => {
        expect(weightedLength(text)).toBe(twitterText().parseTweet(text).weightedLength);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('a bare domain is a link', () => {
  expect(linksIn('See example.com, not notes.txt')).toEqual(['example.com']);
});

test.each([
  ['a\uFEFFb', ['FORBIDDEN_CHARACTER']],
  ['$ABC and $XYZ', ['TOO_MANY_CASHTAGS']],
  ['$ABC for $5', []],
])('checks %j', (text, codes) => {
  expect(checkText(text).map(({ code }) => code)).toEqual(codes);
});
