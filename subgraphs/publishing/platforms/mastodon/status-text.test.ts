import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readingsOf } from './status-text.js';

test.each([
  ['<p>a<br />b</p><p>c &amp; d</p>', 'a\nb\n\nc & d'],
  ['<a href="https://far.example/@ann" class="u-url mention">@<span>ann</span></a>', '@ann'],
  ['<a href="https://a.example/long/path">a.example/lo…</a>', 'https://a.example/long/path'],
  ['<a href="https://a.example/%C3%A9">https://a.example/é</a>', 'https://a.example/é'],
  ['Open <i>late</i> &#128578;<br>', 'Open late 🙂'],
])('%s can be read as its text', (html, text) => {
  expect(readingsOf(html)).toContain(text);
});

test('any escaped text reads back as itself, but for its spacing', () => {
  const squeezed = (text: string): string => text.replace(/[\s\u200b]+/g, '');
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })), (text) => {
      const html = `<p>${text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)}</p>`;
      expect(readingsOf(html).map(squeezed)).toEqual([squeezed(text)]);
    }),
    { seed: 1 },
  );
});
