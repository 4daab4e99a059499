import { describe, expect, test } from '@jest/globals';
import { youtube } from '../../subgraphs/publishing/platforms/youtube/index.js';
import { ABSENT, foundAs, valueOf } from '../support/adapter-channel.js';
import { aStep } from '../support/adapter-kit.js';
import { aVideo, MIB, useAdapter } from '../support/adapter-rig.js';
import { googleError } from '../support/simulators/youtube-uploads.js';
import { YouTubeSimulator } from '../support/simulators/youtube.js';

const rig = useAdapter(youtube, YouTubeSimulator);
const videoStep = (overrides = {}) =>
  aStep({ media: [aVideo()], options: { title: 'A video' }, ...overrides });
const sessionsOpened = () =>
  rig.requestsTo('/videos').filter(({ method }) => method === 'POST').length;

async function send(step) {
  valueOf(await rig.prepare(step));
  return (await rig.publish(step)).error;
}

async function post(step = videoStep()) {
  expect(await send(step)).toMatchObject({ kind: 'accepted' });
  return (await rig.lookUp(step)).post;
}

describe('connecting', () => {
  test('asks for a refresh token, and names the scopes that were withheld', async () => {
    const withheld = ['https://www.googleapis.com/auth/youtube.force-ssl'];
    rig.server.withheldScopes = withheld;
    expect(valueOf(await rig.authorize())).toMatchObject([
      { missingScopes: withheld, credentials: { refreshToken: expect.any(String) } },
    ]);
  });

  test('refuses a Google account that has no channel', async () => {
    rig.answerNext({ body: {} }, '/channels');
    expect((await rig.authorize()).error).toMatchObject({ code: 'NO_ACCOUNT' });
  });

  test('an unverified channel is held to 15 minutes', async () => {
    rig.server.longUploadsStatus = 'eligible';
    const { details } = (await rig.connect(rig.account)).session.account;
    expect(youtube.rulesFor(details, {}).media.video.seconds.max).toBe(900);
  });
});

describe('a video', () => {
  test('has its options, and counts as published only once it is processed', async () => {
    rig.server.processingPolls = 1;
    const step = videoStep({
      options: { title: 'Spring', privacy: 'UNLISTED', madeForKids: false, tags: ['a b'] },
    });
    await send(step);

    expect(await rig.lookUp(step)).toMatchObject({ outcome: 'processing' });
    expect((await rig.lookUp(step)).post.url).toBe(
      `https://www.youtube.com/watch?v=${rig.live()[0].id}`,
    );
    expect(rig.live()[0].sent).toEqual({
      snippet: { title: 'Spring', description: 'Hello', tags: ['a b'] },
      status: { privacyStatus: 'unlisted', selfDeclaredMadeForKids: false },
    });
  });

  test('continues from the byte that YouTube names, and is not public until its last chunk', async () => {
    const video = aVideo(10 * MIB);
    const step = videoStep({ media: [video] });
    rig.server.uploads.keepOfNextChunk = 256 * 1024;
    rig.server.failNext([{ kind: 'reset-after' }], ({ method }) => method === 'PUT');
    expect((await rig.prepare(step)).isErr()).toBe(true);
    valueOf(await rig.prepare(step));
    expect(rig.live()).toEqual([]);

    await post(step);

    expect(sessionsOpened()).toBe(1);
    expect(rig.live()[0].media[0].bytes.equals(video.bytes)).toBe(true);
  });

  test('gets a new session when its own has expired', async () => {
    const step = videoStep();
    valueOf(await rig.prepare(step));
    rig.server.uploads.expireSessions();

    expect(await post(step)).toMatchObject({ externalId: rig.live()[0].id });
    expect(sessionsOpened()).toBe(2);
  });

  test('that YouTube turns down fails with the reason, and is uploaded anew on a retry', async () => {
    rig.server.failsProcessing = true;
    const step = videoStep();
    await send(step);
    expect(await rig.lookUp(step)).toMatchObject({
      outcome: 'failed',
      fault: { message: expect.stringContaining('length') },
    });

    rig.server.failsProcessing = false;
    expect(await rig.lookUp(step)).toMatchObject({ outcome: 'failed' });
    expect(await rig.judge(videoStep())).toEqual(ABSENT);
    expect(await post(step)).toMatchObject({ externalId: rig.live()[0].id });
  });

  test('is found among the uploads when its answer is lost and its session has expired', async () => {
    await post(videoStep({ options: { title: 'Another' } }));
    rig.server.failNext([{ kind: 'reset-after' }]);
    const step = videoStep();
    await send(step);
    rig.server.uploads.expireSessions();

    expect(await rig.judge(step)).toMatchObject(foundAs(rig.live()[1]));
  });

  test('without a description is known by its title, once it is processed', async () => {
    rig.server.processingPolls = 1;
    await send(videoStep({ text: '' }));

    expect(await rig.judge(videoStep({ text: '' }))).toMatchObject({ outcome: 'processing' });
    expect(await rig.judge(videoStep({ text: '' }))).toMatchObject(foundAs(rig.live()[0]));
  });

  test('that YouTube took and does not list is never called absent', async () => {
    const step = videoStep();
    await send(step);
    const video = rig.server.holderOf(rig.account).posts.pop();
    const outcomes = [];
    for (let look = 0; look < 10; look++) outcomes.push((await rig.judge(step)).outcome);
    expect(outcomes).toEqual([...Array(8).fill('processing'), 'cannot-tell', 'cannot-tell']);

    rig.server.holderOf(rig.account).posts.push(video);
    expect(await rig.judge(step)).toMatchObject(foundAs(video));
  });

  test.each([
    [403, 'quotaExceeded', { kind: 'rate-limited', code: 'QUOTA_EXCEEDED' }],
    [400, 'uploadLimitExceeded', { kind: 'rate-limited' }],
    [403, 'userRateLimitExceeded', { kind: 'rate-limited' }],
    [401, 'authError', { kind: 'unauthorized' }],
    [403, 'insufficientPermissions', { kind: 'unauthorized' }],
    [400, 'invalidTitle', { kind: 'rejected' }],
    [503, 'backendError', { kind: 'unknown' }],
  ])('classifies HTTP %d with %s', async (status, reason, fault) => {
    rig.answerNext(googleError(status, reason), '/videos');
    expect((await rig.prepare(videoStep())).error).toMatchObject(fault);
  });
});

describe('metrics', () => {
  test('reads counts that come as strings, and a hidden one costs only itself', async () => {
    const published = await post();
    rig.live()[0].figures = { impressions: 900, shares: 4 };
    rig.server.refusedMetrics = ['likeCount'];

    expect(valueOf(await rig.adapter.postMetrics(published, rig.session))).toMatchObject({
      figures: { impressions: 900, shares: 4, likes: null },
      warnings: [expect.stringContaining('likeCount')],
    });
  });

  test("reads a day's report by its headers, and one refused name costs only itself", async () => {
    await post();
    Object.assign(rig.live()[0], {
      createdAt: new Date('2026-03-22T12:00Z'),
      figures: { impressions: 900, likes: 283 },
    });
    rig.server.refusedMetrics = ['shares'];

    expect(valueOf(await rig.adapter.accountMetrics('2026-03-22', rig.session))).toMatchObject({
      figures: {
        impressions: 900,
        likes: 283,
        shares: null,
        platformMetrics: { estimatedMinutesWatched: 1800 },
      },
      warnings: [expect.stringContaining('shares')],
    });
  });
});
