import { expect, test } from '@jest/globals';
import { RULES } from './rules.js';

test('counts graphemes, and links in full', () => {
  expect(RULES.measure('👩‍👩‍👧‍👦 https://example.com/a/long/path', 'post')).toEqual({
    count: 33,
    limit: 300,
  });
});

test('refuses over 3,000 bytes, however few the graphemes', () => {
  expect(RULES.checkText('👩‍👩‍👧‍👦'.repeat(120), 'post')).toEqual([]);
  expect(RULES.checkText('👩‍👩‍👧‍👦'.repeat(121), 'post')).toMatchObject([{ code: 'TOO_LONG' }]);
});
