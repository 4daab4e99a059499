import fc from 'fast-check';
import { Keyring } from './keyring.js';

const [old, next] = ['o'.repeat(32), 'n'.repeat(32)];

test('any text opens as it was sealed, and never seals alike twice', () => {
  const keyring = new Keyring(old);
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(keyring.open(keyring.seal(text))).toBe(text);
      expect(keyring.seal(text)).not.toBe(keyring.seal(text));
    }),
    { seed: 256 },
  );
});

test('an earlier secret opens only while it is given', () => {
  const sealed = new Keyring(old).seal('token');
  expect(new Keyring(next, [old]).open(sealed)).toBe('token');
  expect(() => new Keyring(next).open(sealed)).toThrow('CRIER_PREVIOUS_SECRETS');
});

test('a changed byte is noticed', () => {
  const keyring = new Keyring(old);
  const [id, encoded] = keyring.seal('token').split('.');
  const bytes = Buffer.from(encoded, 'base64url');
  bytes[bytes.length - 1] ^= 1;
  expect(() => keyring.open(`${id}.${bytes.toString('base64url')}`)).toThrow();
});
