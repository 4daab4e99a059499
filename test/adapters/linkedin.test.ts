import { describe, expect, test } from '@jest/globals';
import { linkedin } from '../../subgraphs/publishing/platforms/linkedin/index.js';
import { ABSENT, foundAs, UNCLEAR, valueOf } from '../support/adapter-channel.js';
import { aStep } from '../support/adapter-kit.js';
import { anImage, aVideo, MIB, useAdapter } from '../support/adapter-rig.js';
import { refusal } from '../support/simulators/linkedin-media.js';
import { LinkedInSimulator } from '../support/simulators/linkedin.js';

const rig = useAdapter(linkedin, LinkedInSimulator);

async function lose(overrides) {
  const step = await rig.prepared(overrides);
  rig.server.failNext([{ kind: 'reset-after' }]);
  expect((await rig.publish(step)).error.kind).toBe('unknown');
  return step;
}

describe('connecting', () => {
  test("the organization app reaches a page and its admin, and renews with that app's secret", async () => {
    const [page, admin] = valueOf(await rig.authorize({ variant: 'organization' }));

    expect([page.account.externalId, admin.account.externalId]).toEqual([
      rig.account.id,
      expect.stringMatching(/^urn:li:person:/),
    ]);
    expect(valueOf(await rig.adapter.refresh({ ...admin, http: rig.http }))).toMatchObject({
      refreshToken: admin.credentials.refreshToken,
      refreshExpiresAt: admin.credentials.refreshExpiresAt,
    });
  });

  test("a page is named by its number or URN, and must be the token's own", async () => {
    const connect = (accountId) =>
      rig.adapter.connect({ ...rig.account.connectInput, accountId }, rig.http);

    expect(valueOf(await connect(rig.account.id.split(':')[3])).account.externalId).toBe(
      rig.account.id,
    );
    expect((await connect('12345')).error.issues).toMatchObject([{ path: ['accountId'] }]);
  });

  test('one whole app is enough, and half of one names the rest', () => {
    const missingWith = (settings) => linkedin.createAdapter(settings).missingSettings;

    expect(
      missingWith({ CRIER_LINKEDIN_CLIENT_ID: 'a', CRIER_LINKEDIN_CLIENT_SECRET: 'b' }),
    ).toEqual([]);
    expect(missingWith({ CRIER_LINKEDIN_ORGANIZATION_CLIENT_ID: 'a' })).toEqual([
      'CRIER_LINKEDIN_ORGANIZATION_CLIENT_SECRET',
    ]);
  });
});

describe('publishing', () => {
  test('escapes a post, and not its first comment', async () => {
    const text = 'Sale (today) a_b [x] end';
    const root = await rig.post({ text });
    await rig.post({ text, root, parent: root });

    expect(rig.live()[0].sent.commentary).toBe(String.raw`Sale \(today\) a\_b \[x\] end`);
    expect(JSON.parse(rig.requestsTo('/comments')[0].body).message.text).toBe(text);
  });

  test('an image becomes the thumbnail of a link card', async () => {
    await rig.post({
      media: [anImage()],
      options: { article: { url: 'https://example.com/a', title: 'News' } },
    });
    expect(rig.live()[0].sent.content).toEqual({
      article: {
        source: 'https://example.com/a',
        title: 'News',
        thumbnail: expect.stringMatching(/^urn:li:image:/),
      },
    });
  });

  test('a member who may not poll an image can still post it', async () => {
    const member = rig.server.createMember(['openid', 'profile', 'w_member_social']);
    await (await rig.connect(member)).post({ media: [anImage({ altText: 'A cat' })] });
    expect(rig.server.postsOf(member)).toMatchObject([{ media: [{ altText: 'A cat' }] }]);
  });

  test('a video resumes at the part that failed, and waits for processing', async () => {
    rig.server.processingPolls = 2;
    const video = aVideo(9 * MIB);
    const step = aStep({ media: [video] });
    rig.server.failNext([undefined, { kind: 'reset-after' }], ({ method }) => method === 'PUT');
    expect((await rig.prepare(step)).isErr()).toBe(true);

    await rig.post({ media: [video], checkpoint: step.checkpoint });

    expect(rig.server.requests.filter(({ method }) => method === 'PUT')).toHaveLength(4);
    expect(rig.live()[0].media[0].bytes.equals(video.bytes)).toBe(true);
  });

  test('a video that LinkedIn cannot process is rejected', async () => {
    rig.server.failsProcessing = true;
    await expect(rig.prepared({ media: [aVideo()] })).rejects.toThrow('MEDIA_REJECTED');
  });

  test('a version that has ended names its setting', async () => {
    const outdated = linkedin.createAdapter({
      ...rig.server.settings,
      CRIER_LINKEDIN_API_VERSION: '202511',
    });
    expect((await outdated.publish(aStep(), rig.session)).error).toMatchObject({
      kind: 'rejected',
      message: expect.stringContaining('CRIER_LINKEDIN_API_VERSION'),
    });
  });

  test.each([
    [
      refusal(422, 'DUPLICATE_POST', 'Content is a duplicate of urn:li:share:1'),
      { kind: 'suspect' },
    ],
    [refusal(400, 'MEDIA_ASSET_WAITING_UPLOAD', 'Not yet'), { kind: 'unavailable' }],
    [refusal(404, 'NOT_FOUND', 'Unable to obtain activity for urn'), { kind: 'unavailable' }],
    [
      refusal(403, 'ACCESS_DENIED', 'No'),
      { kind: 'rejected', message: expect.stringContaining('AAYsimulated') },
    ],
    [refusal(400, 'FIELD_LENGTH_TOO_LONG', 'Too long'), { kind: 'rejected' }],
    [refusal(500, 'SERVER_ERROR', 'Unable to obtain activity'), { kind: 'unknown' }],
    [{ status: 201 }, { kind: 'unknown' }],
  ])('classifies %j', async (answer, fault) => {
    rig.answerNext(answer);
    expect((await rig.publish(aStep())).error).toMatchObject(fault);
  });

  test('a daily quota waits for midnight UTC', async () => {
    rig.answerNext(refusal(429, 'TOO_MANY_REQUESTS', 'APPLICATION DAY limit is reached.'));
    expect((await rig.publish(aStep())).error.retryAt.toISOString()).toMatch(/T00:00:00.000Z$/);
  });
});

describe('after a lost answer', () => {
  test('recognises a post through escapes, hashtags and shortened links, over short pages', async () => {
    rig.server.pageSize = 1;
    const step = await lose({ text: 'Sale (today) #spring_sale https://example.com/a_b' });
    await rig.post({ text: 'Later' });
    expect(await rig.judge(step)).toMatchObject(foundAs(rig.live()[0]));
  });

  test.each([
    ['words', []],
    ['upload', [anImage()]],
  ])('waits for a post that only its author sees yet, known by its %s', async (_, media) => {
    rig.server.listingsWhileProcessing = 1;
    const step = await lose({ media });
    expect(await rig.judge(step)).toMatchObject({ outcome: 'processing' });
    expect(await rig.judge(step)).toMatchObject(foundAs(rig.live()[0]));
  });

  test.each(['PUBLISH_FAILED', 'DRAFT'])('ignores a post that is %s', async (state) => {
    const step = await lose({});
    rig.live()[0].lifecycleState = state;
    expect(await rig.judge(step)).toEqual(ABSENT);
  });

  test('knows a link card without words by its address', async () => {
    const card = (url) => ({ text: '', options: { article: { url, title: 'News' } } });
    const step = await lose(card('https://example.com/a'));

    expect(await rig.judge(step)).toMatchObject(foundAs(rig.live()[0]));
    expect(await rig.judge(aStep(card('https://example.com/b')))).toMatchObject(UNCLEAR);
  });

  test('takes no post with the same words and another card for its own', async () => {
    await rig.post({ options: { article: { url: 'https://example.com/a', title: 'News' } } });
    const other = { article: { url: 'https://example.com/b', title: 'News' } };
    for (const options of [{}, other])
      expect(await rig.judge(aStep({ options }))).toMatchObject(UNCLEAR);
  });

  test('cannot tell where the page may not be read', async () => {
    rig.answerNext(refusal(403, 'ACCESS_DENIED', 'No'), '/posts');
    expect(await rig.lookUp(aStep())).toMatchObject({ outcome: 'cannot-tell' });
  });
});

describe('metrics', () => {
  test.each([
    ['a share', []],
    ['a ugcPost', [aVideo()]],
  ])('reads %s of a page and of a member', async (_, media) => {
    for (const account of [rig.account, rig.server.createMember()]) {
      const { post, session } = await rig.connect(account);
      const published = await post({ media });
      rig.server.postsOf(account)[0].figures = { likes: 283, impressions: 900 };

      expect(valueOf(await rig.adapter.postMetrics(published, session)).figures).toMatchObject({
        likes: 283,
        impressions: 900,
        reach: 900,
      });
    }
  });

  test("a member's refused metric costs only itself", async () => {
    const { post, session } = await rig.connect(rig.server.createMember());
    rig.server.refusedMetrics = ['RESHARE'];

    expect(valueOf(await rig.adapter.postMetrics(await post(), session))).toMatchObject({
      figures: { likes: 0, shares: null },
      warnings: [expect.stringContaining('RESHARE')],
    });
  });

  test("reads a page's day and its followers", async () => {
    await rig.post();
    Object.assign(rig.live()[0], {
      createdAt: new Date('2026-03-22T23:59Z'),
      figures: { impressions: 900 },
    });
    rig.server.holderOf(rig.account).followers = 12;

    expect(valueOf(await rig.adapter.accountMetrics('2026-03-22', rig.session))).toMatchObject({
      figures: { followers: 12, impressions: 900 },
      warnings: [],
    });
  });
});
