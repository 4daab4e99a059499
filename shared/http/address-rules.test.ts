import { isPublicAddress, blockReasonOf } from './address-rules.js';

test.each([
  '127.0.0.1',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.1.1',
  '100.64.0.1',
  '0.0.0.0',
  '224.0.0.1',
  '::1',
  '::',
  'fd00::1',
  'fe80::1',
  '::ffff:10.0.0.1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
  'a name',
])('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false));

test.each(['93.184.216.34', '2606:2800:220:1::1', '::ffff:93.184.216.34'])(
  '%s is public',
  (address) => {
    expect(isPublicAddress(address)).toBe(true);
  },
);

test.each([
  'http://example.com',
  'ftp://example.com',
  'https://user:pw@example.com',
  'https://localhost',
  'https://a.localhost.',
  'https://2130706433',
  'https://0x7f.1',
  'https://[::1]',
  'example.com',
])('%s is refused', (address) => expect(blockReasonOf(address, [])).toEqual(expect.any(String)));

test('an allowed host may be private and plain, on any port or on the one named', () => {
  expect(blockReasonOf('https://example.com/a', [])).toBeNull();
  expect(blockReasonOf('http://NAS.lan:8080', ['nas.lan'])).toBeNull();
  expect(blockReasonOf('http://nas.lan:8080', ['nas.lan:8080'])).toBeNull();
  expect(blockReasonOf('http://nas.lan:9090', ['nas.lan:8080'])).toContain(
    'CRIER_ALLOW_PRIVATE_HOSTS',
  );
});
