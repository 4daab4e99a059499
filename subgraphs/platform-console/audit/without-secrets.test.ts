import fc from 'fast-check';
import { withoutSecrets } from './without-secrets.js';

test('keeps what is not secret', () => {
  const record = { name: 'A', maxTokens: 5, at: new Date(0), passwordHash: 'x' };

  expect(withoutSecrets(record)).toEqual({
    name: 'A',
    maxTokens: 5,
    at: '1970-01-01T00:00:00.000Z',
  });
  expect(withoutSecrets(undefined)).toBeNull();
});

test('drops a secret field at any depth', () => {
  const names = fc.constantFrom(
    'password',
    'webhookSecret',
    'accessToken',
    'tokenHash',
    'sealedKey',
  );
  const wrappers = fc.array(
    fc.constantFrom(
      (inner) => [inner],
      (inner) => ({ inner }),
    ),
  );
  fc.assert(
    fc.property(names, wrappers, (name, wraps) => {
      const nest = (core) => wraps.reduce((inner, wrap) => wrap(inner), core);
      expect(withoutSecrets(nest({ [name]: 'hidden', id: 1 }))).toEqual(nest({ id: 1 }));
    }),
    { seed: 1 },
  );
});
