import { describe, expect, test } from '@jest/globals';
import { x } from '../../subgraphs/publishing/platforms/x/index.js';
import { ABSENT, foundAs, UNCLEAR, valueOf } from '../support/adapter-channel.js';
import { aStep } from '../support/adapter-kit.js';
import { anImage, aVideo, MIB, useAdapter } from '../support/adapter-rig.js';
import { problem } from '../support/simulators/x-media.js';
import { XSimulator } from '../support/simulators/x.js';

const rig = useAdapter(x, XSimulator);

async function lose(overrides) {
  const step = await rig.prepared(overrides);
  rig.server.failNext([{ kind: 'reset-after' }]);
  expect((await rig.publish(step)).error.kind).toBe('unknown');
  return step;
}

describe('connecting', () => {
  test('names the scopes that were withheld, and needs the one to post', async () => {
    rig.server.withheldScopes = ['offline.access'];
    expect(valueOf(await rig.authorize())).toMatchObject([
      { missingScopes: ['offline.access'], credentials: { refreshToken: null } },
    ]);

    rig.server.withheldScopes = ['tweet.write'];
    expect((await rig.authorize()).error).toMatchObject({ code: 'SCOPE_MISSING' });
  });

  test('a spent refresh token, which X calls an invalid request, needs a reconnect', async () => {
    valueOf(await rig.adapter.refresh(rig.session));
    expect((await rig.adapter.refresh(rig.session)).error.kind).toBe('unauthorized');
  });

  test("a wrong secret is the operator's to mend, and expires no channel", async () => {
    const misconfigured = x.createAdapter({
      ...rig.server.settings,
      CRIER_X_CLIENT_SECRET: 'wrong',
    });
    expect((await misconfigured.refresh(rig.session)).error).toMatchObject({
      kind: 'unavailable',
      code: 'APP_CREDENTIALS_REFUSED',
    });
  });
});

describe('publishing', () => {
  test('the options go with the post, and not with its replies', async () => {
    const options = {
      replyAudience: 'MENTIONED',
      poll: { choices: ['Tea', 'Coffee'], durationMinutes: 60 },
      madeWithAi: true,
    };
    const root = await rig.post({ options });
    await rig.post({ text: 'More', options, root, parent: root });

    expect(rig.live().map(({ sent }) => sent)).toEqual([
      {
        text: 'Hello',
        reply_settings: 'mentionedUsers',
        poll: { options: ['Tea', 'Coffee'], duration_minutes: 60 },
        made_with_ai: true,
      },
      { text: 'More', reply: { in_reply_to_tweet_id: root.externalId } },
    ]);
    expect(root.url).toBe(`https://x.com/i/web/status/${rig.live()[0].id}`);
  });

  test('a video resumes at the segment that failed, and waits for processing', async () => {
    rig.server.processingPolls = 2;
    const video = aVideo(9 * MIB);
    const step = aStep({ media: [video] });
    rig.server.failNext([undefined, { kind: 'reset-after' }], ({ url }) =>
      url.pathname.endsWith('/append'),
    );
    expect((await rig.prepare(step)).isErr()).toBe(true);

    await rig.post({ media: [video], checkpoint: step.checkpoint });

    expect([rig.requestsTo('/initialize').length, rig.requestsTo('/append').length]).toEqual([
      1, 4,
    ]);
    expect(rig.live()[0].media[0].bytes.equals(video.bytes)).toBe(true);
  });

  test('an animated GIF goes the way of a video', async () => {
    await rig.post({ media: [anImage({ mimeType: 'image/gif', isAnimated: true })] });
    expect(JSON.parse(rig.requestsTo('/initialize')[0].body).media_category).toBe('tweet_gif');
  });

  test('a video that X cannot process is rejected with its reason', async () => {
    rig.server.failsProcessing = true;
    await expect(rig.prepared({ media: [aVideo()] })).rejects.toThrow(
      /MEDIA_REJECTED.*Unsupported video format/,
    );
  });

  test('an upload that is about to lapse is made again', async () => {
    const step = await rig.prepared({ media: [anImage()] });
    step.checkpoint.uploads[0].expiresAt = Date.now();
    valueOf(await rig.prepare(step));
    expect(rig.requestsTo('/media/upload')).toHaveLength(2);
  });

  test.each([
    [problem(402, 'No credits'), { kind: 'rejected', code: 'CREDITS_DEPLETED' }],
    [
      problem(429, 'Capped', 'https://api.x.com/2/problems/usage-capped'),
      { kind: 'rejected', code: 'CREDITS_DEPLETED' },
    ],
    [
      problem(403, 'No', 'https://api.x.com/2/problems/client-forbidden'),
      { code: 'APP_FORBIDDEN' },
    ],
    [
      problem(403, 'You are not allowed to create a Tweet with duplicate content.'),
      { kind: 'suspect' },
    ],
    [
      { status: 400, body: { errors: [{ code: 1, message: 'Bad media' }] } },
      { kind: 'rejected', message: 'X answered: Bad media' },
    ],
    [problem(503, 'Over capacity'), { kind: 'unknown' }],
    [{ status: 200, body: { errors: [{ message: 'Odd' }] } }, { kind: 'unknown' }],
  ])('classifies %j', async (answer, fault) => {
    rig.answerNext(answer);
    expect((await rig.publish(aStep())).error).toMatchObject(fault);
  });

  test('waits for the latest reset among the allowances that are used up', () => {
    const until = rig.adapter.exhaustedUntil({
      'x-rate-limit-remaining': '0',
      'x-rate-limit-reset': '1800000000',
      'x-user-limit-24hour-remaining': '0',
      'x-user-limit-24hour-reset': '1800050000',
      'x-app-limit-24hour-remaining': '7',
      'x-app-limit-24hour-reset': '1800080000',
    });
    expect(until).toEqual(new Date(1_800_050_000_000));
  });
});

describe('after a lost answer', () => {
  test.each([
    'Fish & chips <3 at example.com, https://example.org/a?b=1&c=2',
    'Literally &amp; and &lt;',
    'x.com/a then x.com and example.com',
  ])('recognises %j through shortened links and escapes', async (text) => {
    await rig.post({ text: 'Something else' });
    const step = await lose({ text });
    expect(await rig.judge(step)).toMatchObject(foundAs(rig.live()[1]));
  });

  test('takes no post with another parent for its own', async () => {
    const root = await rig.post();
    expect(await rig.judge(aStep({ root, parent: root }))).toEqual(ABSENT);
  });

  test('recognises a reply that X starts with the people in its parent', async () => {
    const root = await rig.post({ text: 'With @ann and @bo' });
    const step = await lose({ text: '@cy Thanks', root, parent: root });
    expect(await rig.judge(step)).toMatchObject(foundAs(rig.live()[1]));
  });

  test('never calls a reply absent when X does not name its parent', async () => {
    const root = await rig.post({ text: 'Good morning' });
    const step = await lose({ root, parent: root });
    for (const field of ['referenced_tweets', 'conversation_id']) {
      rig.server.withheldFields.push(field);
      expect(await rig.judge(step)).toMatchObject(UNCLEAR);
    }
  });

  test('takes no post with another link or picture for its own', async () => {
    await rig.post({ text: 'Read https://example.com/a' });
    await rig.post({ media: [anImage()] });

    expect(await rig.judge(aStep({ text: 'Read https://example.com/b' }))).toMatchObject(UNCLEAR);
    expect(await rig.judge(await rig.prepared({ media: [anImage()] }))).toMatchObject(UNCLEAR);
  });

  test('recognises a post whose links X does not explain', async () => {
    rig.server.withheldFields = ['entities'];
    const content = { text: 'Read https://example.com/a', media: [anImage()] };
    const post = await rig.post(content);
    expect(await rig.judge(aStep(content))).toMatchObject(foundAs(post));
  });

  test('reads the whole of a long post', async () => {
    const text = `${'Long words. '.repeat(40)}https://example.com/end`;
    rig.server.postFromOutside(rig.account, { text, mediaCount: 1 });
    expect((await rig.lookUp(aStep())).posts).toMatchObject([{ texts: [text], mediaCount: 1 }]);
  });

  test('knows a post by its media', async () => {
    const step = await lose({ text: '', media: [anImage()] });
    expect(await rig.lookUp(step)).toMatchObject({
      outcome: 'found',
      post: { externalId: rig.live()[0].id },
    });
  });

  test('tells a post that is only a link from another such', async () => {
    await rig.post({ text: 'https://example.com/b' });
    const step = await lose({ text: 'https://example.com/a' });
    expect((await rig.lookUp(step)).posts.map(({ texts }) => texts)).toEqual([
      ['https://example.com/a'],
      ['https://example.com/b'],
    ]);
    expect(await rig.judge(aStep({ text: 'https://example.com/c' }))).toMatchObject(UNCLEAR);
  });

  test('pages back, but not without end', async () => {
    const step = await lose({});
    const bury = (count) => {
      for (let added = 0; added < count; added++)
        rig.server.postFromOutside(rig.account, { text: 'Later' });
    };
    bury(150);
    expect(await rig.judge(step)).toMatchObject(foundAs(rig.live()[0]));
    bury(400);
    expect(await rig.judge(step)).toMatchObject(UNCLEAR);
    expect((await rig.lookUp(step)).posts).toHaveLength(500);
  });

  test('an error beside the posts proves no absence', async () => {
    rig.answerNext({ body: { errors: [{ title: 'Odd' }], meta: { result_count: 0 } } }, '/tweets');
    expect(await rig.judge(aStep())).toMatchObject(UNCLEAR);
  });

  test('a 200 that holds only errors proves no absence', async () => {
    rig.answerNext({ body: { errors: [{ title: 'Try later' }] } }, '/tweets');
    await expect(rig.lookUp(aStep())).rejects.toThrow('UNREADABLE_ANSWER');
  });
});

test('reads metrics under old and new names, and a refused field costs only itself', async () => {
  const post = await rig.post();
  rig.live()[0].figures = { likes: 283, shares: 4 };
  Object.assign(rig.server, { usesNewNames: true, refusedMetrics: ['non_public_metrics'] });

  expect(valueOf(await rig.adapter.postMetrics(post, rig.session))).toMatchObject({
    figures: { likes: 283, shares: 4, clicks: null },
    warnings: [expect.stringContaining('url_link_clicks')],
  });
  expect(valueOf(await rig.adapter.accountMetrics('2027-03-22', rig.session))).toMatchObject({
    figures: { platformMetrics: { posts: 1 } },
    warnings: [],
  });
});
