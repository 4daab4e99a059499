import { Keyring } from '#shared/secrets';
import { AccessTokens } from './access-tokens.js';

const tokensOf = (secret, previous = []) => new AccessTokens(new Keyring(secret, previous));
const LATER = new Date('2999-01-01T00:00:00Z');

test('a token is read under its own secret, current or previous, and no other', async () => {
  const token = await tokensOf('old').issue('session', LATER);
  const claims = { sessionId: 'session', expiresAt: LATER.getTime() };

  expect(await tokensOf('old').read(token)).toEqual(claims);
  expect(await tokensOf('new', ['old']).read(token)).toEqual(claims);
  expect(await tokensOf('new').read(token)).toBeNull();
});

test('an expired token is not read', async () => {
  const tokens = tokensOf('secret');

  expect(await tokens.read(await tokens.issue('session', new Date(Date.now() - 1000)))).toBeNull();
});
