import { newCompany, newMember } from '../../support/company.js';
import { freePort } from '../../support/processes.mjs';
import { connect, posts, tryToConnect } from '../../support/publishing.js';
import { MastodonSimulator } from '../../support/simulators/mastodon.js';

const server = new MastodonSimulator();
beforeAll(() => server.start());
afterAll(() => server.stop());

test('a token is stored encrypted, and is in no log', async () => {
  const { owner, crier } = await newCompany();
  const { connectInput } = server.createAccount();

  const { id } = await connect(owner, connectInput);

  const [{ row }] = await crier.sql(
    'select channel::text as row from publishing.channel where id = $1',
    [id],
  );
  expect(row + crier.output).not.toContain(connectInput.accessToken);
});

test('connecting one account at once, many times, gives one channel', async () => {
  const { owner } = await newCompany();
  const { connectInput } = server.createAccount();

  const channels = await Promise.all([1, 2, 3, 4].map(() => connect(owner, connectInput)));

  expect(new Set(channels.map(({ id }) => id)).size).toBe(1);
});

test("a channel has its own server's limit", async () => {
  const { owner } = await newCompany();
  const usual = await connect(owner, server.createAccount().connectInput);
  server.maxCharacters = 5000;
  const roomy = await connect(owner, server.createAccount().connectInput);
  server.maxCharacters = 500;
  const submit = ({ id }, text) => posts.create(owner, { text, channelIds: [id], submit: true });
  const link = ` https://example.com/${'a'.repeat(80)}`;

  expect(await submit(roomy, 'x'.repeat(800))).toMatchObject({ status: 'PENDING_APPROVAL' });
  expect(await submit(usual, 'x'.repeat(476) + link)).toMatchObject({ status: 'PENDING_APPROVAL' });
  expect(await submit(usual, 'x'.repeat(477) + link)).toMatchObject({
    issues: [{ path: ['text'], code: 'TOO_LONG' }],
  });
});

test('each failure to connect has its type', async () => {
  const company = await newCompany();
  const { connectInput } = server.createAccount();
  const attempt = (changes) => tryToConnect(company.owner, { ...connectInput, ...changes });

  expect(await attempt({ accessToken: 'wrong' })).toMatchObject({
    code: 'PLATFORM_ERROR',
    retryable: false,
  });
  expect(await attempt({ serverUrl: `http://127.0.0.1:${await freePort()}` })).toMatchObject({
    code: 'PLATFORM_ERROR',
    retryable: true,
  });
  expect(await attempt({ accessToken: null })).toMatchObject({
    issues: [{ path: ['accessToken'] }],
  });
  expect(await attempt({ accessToken: 'a\r\nx-other: b' })).toMatchObject({
    issues: [{ path: ['accessToken'] }],
  });
  expect(
    await attempt({ serverUrl: server.url.replace('http://127.0.0.1', 'https://localhost') }),
  ).toMatchObject({ issues: [{ path: ['serverUrl'], code: 'ADDRESS_NOT_ALLOWED' }] });
  expect(await tryToConnect(await newMember(company, 'REVIEWER'), connectInput)).toMatchObject({
    code: 'FORBIDDEN_ERROR',
  });
});
