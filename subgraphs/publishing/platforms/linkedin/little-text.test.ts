import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fromLittleText, toLittleText } from './little-text.js';

test.each([
  ['\\|{}@[]()<>#*_~', String.raw`\\\|\{\}\@\[\]\(\)\<\>\#\*\_\~`],
  ['#spring, C# and #1', String.raw`#spring, C\# and \#1`],
  ['https://example.com/a_b#top', String.raw`https://example.com/a\_b\#top`],
  ['@[Acme](urn:li:organization:123) @me', String.raw`@[Acme](urn:li:organization:123) \@me`],
])('escapes %s', (text, escaped) => {
  expect(toLittleText(text)).toBe(escaped);
});

test('any text reads back as it was written', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'\\|{}@[]()<>#*_~a1 \n🌷', '{hashtag|') });
  fc.assert(
    fc.property(texts, (text) => fromLittleText(toLittleText(text)) === text),
    { seed: 1 },
  );
});
