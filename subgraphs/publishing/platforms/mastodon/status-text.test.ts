import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { showsText } from './status-text.js';

test.each([
  ['<p>a<br />b</p><p>c &amp; d</p>', 'a\nb\n\nc & d'],
  [
    '<a href="https://far.example/@ann" class="u-url mention">@<span>ann</span></a>',
    '@Ann@far.example',
  ],
  ['<a href="https://a.example/long/path">a.example/lo…</a>', 'https://a.example/long/path'],
  ['<a href="https://a.example/%C3%A9">https://a.example/é</a>', 'https://a.example/é'],
])('%s shows its text', (html, text) => {
  expect(showsText(html, text)).toBe(true);
});

test.each([
  ['<p>🎉</p>', '🎊'],
  ['<a href="https://a.example/1">a.example…</a>', 'https://a.example/2'],
])('%s does not show %s', (html, text) => {
  expect(showsText(html, text)).toBe(false);
});

test('any escaped text shows itself, and no longer text', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })), (text) => {
      const html = `<p>${text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)}</p>`;
      expect([showsText(html, text), showsText(html, `${text}!`)]).toEqual([true, false]);
    }),
    { seed: 1 },
  );
});
