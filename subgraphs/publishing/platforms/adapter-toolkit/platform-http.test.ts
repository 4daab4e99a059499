import 'reflect-metadata';
import { err, ok } from 'neverthrow';
import { OutboundError } from '#shared/http';
import { errorOfFault } from '../adapter-interface/fault.js';
import { PLATFORM_DEFINITIONS } from '../registry.js';
import { PlatformHttp } from './platform-http.js';

/** An HTTP client that connects to nothing, and gives this result for every request. */
const always = (result) => new PlatformHttp({ send: async () => result }, 1000);
const answering = (status, body) => always(ok({ status, headers: {}, body: Buffer.from(body) }));

describe('a forbidden address', () => {
  const faultOf = async (kind) =>
    (await always(err(new OutboundError(kind, 'Why.'))).send({ url: '' })).error;

  test('is tried again if a name resolved to it, and refused at once when connecting', async () => {
    const fault = await faultOf('resolves-to-private');
    expect(fault).toMatchObject({
      kind: 'unavailable',
      code: 'ADDRESS_NOT_ALLOWED',
      message: 'Why.',
    });
    expect(errorOfFault('MASTODON', fault)).toMatchObject({ retryable: false });
  });

  test('is final if the address itself is forbidden', async () => {
    expect(await faultOf('blocked')).toMatchObject({ kind: 'rejected' });
  });
});

const SERVER = 'https://social.example';
const DETAILS = {
  MASTODON: { serverUrl: SERVER, accountId: '1', configuration: {} },
  BLUESKY: { pdsUrl: SERVER, loginUrl: SERVER },
  LINKEDIN: { app: 'member', missingScopes: [] },
};
const PROXY_ANSWERS = [400, 401, 403, 404].flatMap((status) =>
  ['<html>Blocked</html>', '', '{"error":', '{"message":"Forbidden"}'].map((body) => [
    status,
    body,
  ]),
);

describe.each(
  PLATFORM_DEFINITIONS.filter(({ platform }) => platform !== 'SANDBOX').map((one) => [
    one.platform,
    one,
  ]),
)("a proxy's refusal on the way to %s", (platform, definition) => {
  const adapter = definition.createAdapter({
    [`CRIER_${platform}_CLIENT_ID`]: '1',
    CRIER_TIKTOK_CLIENT_KEY: '1',
    [`CRIER_${platform}_CLIENT_SECRET`]: 'secret',
  });
  const sessionWith = (http) => ({
    account: {
      externalId: platform === 'LINKEDIN' ? 'urn:li:organization:1' : '1',
      handle: 'a',
      details: DETAILS[platform] ?? {},
    },
    credentials: {
      accessToken: 'old-access',
      refreshToken: 'r',
      expiresAt: null,
      extra: { appPassword: 'p' },
    },
    http,
  });
  const calls = {
    'an ordinary call': (session) => adapter.postMetrics({ externalId: '1', url: null }, session),
    ...(adapter.refresh && { 'a refresh': (session) => adapter.refresh(session) }),
  };

  test.each(Object.entries(calls))('of %s is temporary', async (_name, call) => {
    for (const [status, body] of PROXY_ANSWERS) {
      const { error } = await call(sessionWith(answering(status, body)));
      expect({ status, body, ...error }).toMatchObject({
        status,
        body,
        kind: 'unavailable',
        message: expect.stringContaining('proxy or firewall'),
      });
    }
  });
});
