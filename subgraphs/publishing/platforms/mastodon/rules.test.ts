import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { rulesFor } from './rules.js';

const measure = (text, options = {}) => rulesFor(null, options).measure(text, 'post');

test('476 letters, a space and a link of 100 characters are exactly the limit', () => {
  const link = 'https://example.com/'.padEnd(100, 'p');
  expect(measure(`${'a'.repeat(476)} ${link}`)).toEqual({ count: 500, limit: 500 });
  expect(measure(`${'a'.repeat(477)} ${link}`).count).toBe(501);
});

test.each([
  ['👩‍👩‍👧‍👦e\u0301🇩🇪', 3],
  ['@ann@far.example.', 5],
  ['ann@far.example', 15],
  ['example.com', 11],
  ['(http://a.io).', 26],
])('%s counts %i', (text, count) => {
  expect(measure(text).count).toBe(count);
});

test('a content warning counts too, and a link in it counts in full', () => {
  expect(measure('Hi', { contentWarning: 'http://a.io' }).count).toBe(13);
});

test("a server's odd limit falls back alone", () => {
  const statuses = { max_characters: 'many', max_media_attachments: 6 };
  const rules = rulesFor({ configuration: { statuses } }, {});
  expect([rules.measure('', 'post').limit, rules.media.maxImages]).toEqual([500, 6]);
});

test('any link adds 23 to any text', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme' }),
      fc.stringMatching(/^[a-z\d/=&]*$/),
      (text, path) => {
        expect(measure(`${text} https://example.com/${path}`).count).toBe(
          measure(`${text} `).count + 23,
        );
      },
    ),
    { seed: 1 },
  );
});
