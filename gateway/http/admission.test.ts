import { rateLimitKeyOf } from './admission.js';

test('a key has its own counter, apart from its maker', () => {
  expect(rateLimitKeyOf({ actor: { userId: 'u', apiKeyId: 'k' } }, '192.0.2.1')).toBe('k');
  expect(rateLimitKeyOf({ actor: { userId: 'u', apiKeyId: null } }, '192.0.2.1')).toBe('u');
});

test('an address counts alike however it is written, and an IPv6 network as one', () => {
  const of = (address) => rateLimitKeyOf(null, address);
  expect(of('::ffff:192.0.2.1')).toBe(of('192.0.2.1'));
  expect(of('2001:db8:0:1::1')).toBe(of('2001:db8:0:1:ffff::2'));
  expect(of('2001:db8:0:2::1')).not.toBe(of('2001:db8:0:1::1'));
});
