import { expect, test } from '@jest/globals';
import { type ListedText, readingsOf } from './listed-text.js';

const PLAIN = { links: [], hasMedia: false, isReply: false };
const url = 'https://t.co/Ab3';
const linkTo = (address: string): Pick<ListedText, 'links'> => ({
  links: [{ url, expanded_url: address }],
});

test.each<[string, Partial<ListedText>, string[]]>([
  [`See (${url}) today`, linkTo('http://a.newending'), ['See (http://a.newending) today']],
  [`詳細${url}。次`, linkTo('https://example.com/é'), ['詳細https://example.com/é。次']],
  [`${url} ${url}4`, linkTo('https://a.example/$&'), [`https://a.example/$& ${url}4`]],
  ['&amp;lt; &lt;3', {}, ['&lt; <3', '&amp;lt; &lt;3']],
  [`Look ${url}`, { hasMedia: true }, ['Look']],
  [`Look ${url}`, { hasMedia: true, ...linkTo('https://x.com/a/status/1/photo/1') }, ['Look']],
  [`Look ${url}`, { hasMedia: true, ...linkTo('https://a.example') }, ['Look https://a.example']],
  ['@ann @bo Hi', { isReply: true }, ['@ann @bo Hi', '@bo Hi', 'Hi']],
  ['@ann Hi', {}, ['@ann Hi']],
])('reads %j with %j', (text, facts, readings) => {
  expect(readingsOf({ ...PLAIN, text, ...facts })).toEqual(readings);
});
