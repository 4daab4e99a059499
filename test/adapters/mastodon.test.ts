import { randomBytes } from 'node:crypto';
import { afterAll, afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { mastodon } from '../../subgraphs/publishing/platforms/mastodon/index.js';
import { authorizeAdapter, connectAdapter, valueOf } from '../support/adapter-channel.js';
import { aStep, createAdapterKit, someMedia } from '../support/adapter-kit.js';
import { MastodonSimulator } from '../support/simulators/mastodon.js';

const { http, close } = createAdapterKit();
const adapter = mastodon.createAdapter({});
const aVideo = (bytes = randomBytes(300_000)) =>
  someMedia(bytes, { kind: 'video', mimeType: 'video/mp4' });
let server, account, channel, session;

beforeEach(async () => {
  server = await new MastodonSimulator().start();
  account = server.createAccount();
  channel = await connectAdapter(adapter, account.connectInput, http);
  ({ session } = channel);
});
afterEach(async () => {
  await server.stop();
  expect(server.violations).toEqual([]);
});
afterAll(close);

describe('connecting', () => {
  test('tells apart accounts with one id on two servers', async () => {
    const other = await new MastodonSimulator().start();
    const twin = other.createAccount();
    const connection = await adapter.connect(twin.connectInput, http);
    await other.stop();

    expect(twin.id).toBe(account.id);
    expect(valueOf(connection).account.externalId).not.toBe(session.account.externalId);
    expect(session.account.handle).toBe(account.handle);
  });

  test('accepts 800 characters on a server that allows 5,000', async () => {
    server.maxCharacters = 5000;
    const roomy = await connectAdapter(adapter, account.connectInput, http);
    const text = 'a'.repeat(800);

    const rules = mastodon.rulesFor(roomy.session.account.details, {});
    expect(rules.measure(text, 'post')).toEqual({ count: 800, limit: 5000 });
    await roomy.post({ text });
    expect(server.postsOf(account)).toMatchObject([{ text }]);
  });

  test('uses the default limits on a server that states none', async () => {
    const missing = { kind: 'answer', answer: { status: 404 } };
    server.failNext([missing, missing], ({ url }) => url.pathname.endsWith('/instance'));
    const { details } = valueOf(await adapter.connect(account.connectInput, http)).account;
    expect(mastodon.rulesFor(details, {}).measure('', 'post').limit).toBe(500);
  });

  test.each([
    [{}, ['serverUrl', 'accessToken']],
    [{ serverUrl: 'ftp://127.0.0.1', accessToken: 'two\nlines' }, ['serverUrl', 'accessToken']],
    [{ serverUrl: 'http://me:secret@127.0.0.1', accessToken: 'token' }, ['serverUrl']],
  ])('names each bad field of %j', async (request, fields) => {
    const { error } = await adapter.connect(request, http);
    expect(error.issues.flatMap(({ path }) => path)).toEqual(fields);
  });

  test('registers itself and connects by OAuth with PKCE', async () => {
    const client = { serverUrl: server.url };
    const connections = valueOf(await authorizeAdapter(adapter, server, account, http, client));
    expect(connections).toMatchObject([{ account: session.account }]);

    const forged = { ...client, codeVerifier: 'another' };
    const refused = await authorizeAdapter(adapter, server, account, http, forged);
    expect(refused.error.kind).toBe('rejected');
  });
});

describe('publishing', () => {
  test('sends a thread with its options', async () => {
    const options = {
      visibility: 'UNLISTED',
      contentWarning: 'Food',
      sensitive: true,
      language: 'de',
    };
    const root = await channel.post({ text: 'One', options });
    await channel.post({ text: 'Two', options, role: 'thread-part', root, parent: root });

    const fields = {
      visibility: 'unlisted',
      spoiler_text: 'Food',
      sensitive: true,
      language: 'de',
    };
    expect(server.postsOf(account)).toMatchObject([
      { id: root.externalId, url: root.url, text: 'One', parentId: null, fields },
      { text: 'Two', parentId: root.externalId, fields },
    ]);
  });

  test('resumes several images without uploading any twice', async () => {
    const images = [1, 2, 3].map((n) => ({
      bytes: randomBytes(999),
      altText: `Café "${n}"\r\n--`,
    }));
    const step = aStep({
      media: images.map(({ bytes, altText }) => someMedia(bytes, { altText })),
    });
    server.failNext([undefined, { kind: 'reset-before' }], ({ method }) => method === 'POST');

    expect((await adapter.prepare(step, session)).isErr()).toBe(true);
    valueOf(await adapter.prepare(step, session));
    valueOf(await adapter.publish(step, session));

    expect(server.uploads.size).toBe(3);
    expect(server.postsOf(account)).toMatchObject([{ media: images }]);
  });

  test('uploads once a video that is ready at the third poll', async () => {
    server.videoReadyAtPoll = 3;
    const bytes = randomBytes(300_000);
    await channel.post({ media: [aVideo(bytes)] });

    expect(server.uploads.size).toBe(1);
    expect(
      server.requests.filter(({ url }) => url.pathname.startsWith('/api/v1/media')),
    ).toHaveLength(3);
    expect(server.postsOf(account).map(({ media }) => media[0].bytes.equals(bytes))).toEqual([
      true,
    ]);
  });

  test('reports a video that failed, and uploads it anew on a retry', async () => {
    server.failsVideoProcessing = true;
    const step = aStep({ media: [aVideo()] });
    await adapter.prepare(step, session);
    const { error } = await adapter.prepare(step, session);
    expect(error).toMatchObject({ kind: 'rejected', code: 'MEDIA_REJECTED' });

    await adapter.prepare(step, session);
    expect(server.uploads.size).toBe(2);
  });

  test('replaces an upload that the server will have deleted', async () => {
    const step = await channel.prepared({ media: [someMedia(randomBytes(9))] });
    step.checkpoint.uploads[0].uploadedAt -= 24 * 3600_000;
    valueOf(await adapter.prepare(step, session));
    expect(server.uploads.size).toBe(2);
  });

  test.each([
    [401, 'The access token is invalid', 'unauthorized'],
    [403, 'This action is outside the authorized scopes', 'rejected'],
    [422, 'Validation failed', 'rejected'],
    [422, 'Cannot attach files that have not finished processing.', 'not-ready'],
    [503, 'Busy', 'unknown'],
  ])('takes %i "%s" as %s', async (status, error, kind) => {
    server.failNext([{ kind: 'answer', answer: { status, body: { error } } }]);
    expect((await adapter.publish(aStep(), session)).error.kind).toBe(kind);
  });

  test('waits for the reset of a rate limit', async () => {
    const answer = server.rateLimitAnswer(90);
    const retryAt = new Date(answer.headers['x-ratelimit-reset']);
    server.failNext([{ kind: 'answer', answer }]);

    expect((await adapter.publish(aStep(), session)).error).toMatchObject({
      kind: 'rate-limited',
      retryAt,
    });
    expect(adapter.exhaustedUntil(answer.headers)).toEqual(retryAt);
    expect(adapter.exhaustedUntil({ ...answer.headers, 'x-ratelimit-remaining': '1' })).toBeNull();
  });
});

describe('after a lost answer', () => {
  const candidateIds = async (step) =>
    (await channel.lookUp(step)).candidates.map(({ post }) => post.externalId);

  test.each(['reset-after', 'error-after', 'garble-after'])(
    'finds the post behind %s',
    async (kind) => {
      const text = `<b> & "you" @Ann@far.example\n\n🎉 https://www.example.com/${'p'.repeat(50)}?a=1&b=2 #Tag`;
      const step = aStep({ text });
      server.failNext([{ kind }]);

      expect((await adapter.publish(step, session)).error.kind).toBe('unknown');
      expect(await candidateIds(step)).toEqual([server.postsOf(account)[0].id]);
    },
  );

  test('takes no post with another text, parent, warning or media for its own', async () => {
    const parent = await channel.post({ text: 'Hello!' });
    await channel.post({ root: parent, parent });
    await channel.post({ options: { contentWarning: 'Greeting' } });
    await channel.post({ media: [someMedia(randomBytes(9))] });

    expect(await candidateIds(aStep())).toEqual([]);
    expect(
      await candidateIds(await channel.prepared({ media: [someMedia(randomBytes(9))] })),
    ).toEqual([]);
  });

  test('knows a post by its media, and a server that ignores the key cannot double it', async () => {
    server.idempotency = 'ignored';
    const step = await channel.prepared({ text: '', media: [someMedia(randomBytes(9))] });
    const post = valueOf(await adapter.publish(step, session));

    expect((await adapter.publish(step, session)).error.kind).toBe('suspect');
    expect(await channel.lookUp(step)).toEqual({ outcome: 'found', post });
  });

  test('sends the same key again, and finds the post if the repeat gets a 500', async () => {
    const step = aStep();
    const post = valueOf(await adapter.publish(step, session));
    expect(valueOf(await adapter.publish(step, session))).toEqual(post);

    server.idempotency = 'error';
    expect((await adapter.publish(step, session)).error.kind).toBe('unknown');
    expect(await candidateIds(step)).toEqual([post.externalId]);
  });

  test('pages back to the first attempt', async () => {
    const post = await channel.post();
    for (let count = 0; count < 85; count++) await channel.post({ text: `Later ${count}` });
    expect(await candidateIds(aStep())).toEqual([post.externalId]);
  });

  test('cannot tell when the listing never reaches the first attempt', async () => {
    const body = [{ id: '7', url: null, content: '', created_at: new Date() }];
    server.mishapFor = () => ({
      kind: 'answer',
      answer: { body, headers: { link: '<next>; rel="next"' } },
    });
    expect((await channel.lookUp(aStep())).outcome).toBe('cannot-tell');
  });
});

test('reads metrics, and a missing one costs only itself', async () => {
  const post = await channel.post();
  server.postsOf(account)[0].figures = { likes: 283, comments: 4, shares: 9 };
  server.refusedMetrics = ['replies_count', 'quotes_count'];

  expect(valueOf(await adapter.postMetrics(post, session))).toMatchObject({
    figures: { likes: 283, comments: null, shares: 9, impressions: null },
    warnings: [expect.stringContaining('comments')],
  });
  expect(valueOf(await adapter.accountMetrics('2027-03-22', session))).toMatchObject({
    figures: { followers: 120, following: 45, platformMetrics: { totalPosts: 1 } },
    warnings: [],
  });
});
