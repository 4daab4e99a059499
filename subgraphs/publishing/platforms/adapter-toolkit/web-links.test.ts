import { expect, test } from '@jest/globals';
import { findWebLinks } from './web-links.js';

test.each([
  ['See https://a.example/x.', ['https://a.example/x']],
  ['(https://a.example/x), http://b.example!', ['https://a.example/x', 'http://b.example']],
  ['(https://a.example/Go_(game))', ['https://a.example/Go_(game)']],
  ['詳細https://a.example/日本。次', ['https://a.example/日本']],
  ['a.example, https:// and https://...', []],
])('finds the links in %s', (text, urls) => {
  const links = findWebLinks(text);
  expect(links.map(({ url }) => url)).toEqual(urls);
  expect(links.map(({ start, end }) => text.slice(start, end))).toEqual(urls);
});
