import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { facetsOf, findSpans } from './facets.js';

test('an emoji, then a link and a hashtag, have UTF-8 offsets', () => {
  expect(facetsOf('🎉 https://example.com #café', {})).toEqual([
    {
      index: { byteStart: 5, byteEnd: 24 },
      features: [{ $type: 'app.bsky.richtext.facet#link', uri: 'https://example.com' }],
    },
    {
      index: { byteStart: 25, byteEnd: 31 },
      features: [{ $type: 'app.bsky.richtext.facet#tag', tag: 'café' }],
    },
  ]);
});

test.each([
  ['#one, (#two-b) #1 C# a#b #️⃣ ＃日本語。', ['one', 'two-b', '日本語']],
  [`#${'a'.repeat(65)}`, []],
  ['https://a.example/@b.test?=#part', ['https://a.example/@b.test?=#part']],
  ['@Ann.Test. ann@mail.example @nodot', ['ann.test']],
])('finds the spans of %s', (text, values) => {
  expect(findSpans(text).map(({ value }) => value)).toEqual(values);
});

test('whatever stands between them, facets cover exactly their own bytes', () => {
  const marked = fc.constantFrom('https://example.com/é', '#日本', '@ann.test');
  const filler = fc.string({ unit: 'grapheme' }).filter((text) => !/[#＃@]/.test(text));
  fc.assert(
    fc.property(fc.array(fc.tuple(filler, marked)), (pairs) => {
      const text = pairs.flat().join(' ');
      const covered = facetsOf(text, { 'ann.test': 'did:plc:ann' }).map(({ index }) =>
        Buffer.from(text).subarray(index.byteStart, index.byteEnd).toString(),
      );
      expect(covered).toEqual(pairs.map(([, piece]) => piece));
    }),
    { seed: 1 },
  );
});
