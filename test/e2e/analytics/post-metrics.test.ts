import {
  DAY_MS,
  importHistory,
  liftRateLimit,
  METRICS,
  metricsOf,
  report,
  daysAgo,
  runNextJob,
  sync,
  waitingJobs,
} from '../../support/analytics.js';
import { call } from '../../support/console.js';
import { eventually } from '../../support/eventually.js';
import { watchEvents } from '../../support/notifications.js';
import {
  connect,
  inSeconds,
  newPublisher,
  posts,
  publish,
  send,
} from '../../support/publishing.js';
import { MastodonSimulator } from '../../support/simulators/mastodon.js';

const SNAPSHOT = 'snapshot-post';
const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.stop())));

/** A company with one post on a Mastodon server of its own. */
async function withPost(figures = {}, { alsoOnSandbox = false } = {}) {
  const server = await new MastodonSimulator().start();
  servers.push(server);
  const account = server.createAccount();
  const company = await newPublisher({ connectInput: account.connectInput });
  const others = alsoOnSandbox ? [await connect(company.owner)] : [];
  const post = await publish(company, {
    channelIds: [company.channel, ...others].map(({ id }) => id),
  });
  await eventually(async () =>
    expect(await waitingJobs(company, SNAPSHOT)).toHaveLength(3 * post.deliveries.length),
  );
  const [live] = server.postsOf(account);
  Object.assign(live.figures, figures);
  const answerNext = (answer) => server.failNext([{ kind: 'answer', answer }], () => true);
  return { ...company, server, account, post, figures: live.figures, answerNext };
}

describe('on demand', () => {
  test.concurrent('283 likes, synced twice, are 283, with one snapshot', async () => {
    const company = await withPost({ likes: 283, comments: 4, shares: 13 });
    expect(await metricsOf(company, company.post)).toEqual({ metrics: null, metricsHistory: [] });

    await sync(company, company.post);
    const { __typename, ...synced } = await sync(company, company.post);

    expect(__typename).toBe('PostMetrics');
    expect(synced).toMatchObject({
      likes: 283,
      comments: 4,
      shares: 13,
      engagements: 300,
      impressions: null,
      engagementRate: null,
      isSimulated: false,
    });
    expect(await metricsOf(company, company.post)).toEqual({
      metrics: synced,
      metricsHistory: [
        { occasion: 'ON_DEMAND', likes: 283, delivery: { id: company.post.deliveries[0].id } },
      ],
    });
  });

  test.concurrent('a post sums its deliveries, and is simulated if one of them is', async () => {
    const company = await withPost({ likes: 5_000_000_000 }, { alsoOnSandbox: true });

    const total = await sync(company, company.post);

    const { deliveries } = await call(
      company.owner,
      'post',
      { id: company.post.id },
      `deliveries { metrics { ${METRICS} } metricsHistory { isSimulated } }`,
    );
    const [real, simulated] = deliveries.map(({ metrics }) => metrics);
    expect(deliveries.map(({ metricsHistory }) => metricsHistory)).toEqual([
      [{ isSimulated: false }],
      [{ isSimulated: true }],
    ]);
    expect(real).toMatchObject({ likes: 5_000_000_000, isSimulated: false });
    expect(total).toMatchObject({
      likes: 5_000_000_000 + simulated.likes,
      impressions: simulated.impressions,
      isSimulated: true,
    });
  });

  test.concurrent(
    'a figure that the platform leaves out is null, or keeps its earlier value',
    async () => {
      const company = await withPost({ likes: 7, comments: 2 });
      company.server.refusedMetrics = ['favourites_count'];
      expect(await sync(company, company.post)).toMatchObject({
        likes: null,
        comments: 2,
        engagements: 2,
        warnings: [expect.stringContaining('likes')],
      });

      company.server.refusedMetrics = ['replies_count'];
      expect(await sync(company, company.post)).toMatchObject({
        likes: 7,
        comments: 2,
        engagements: 9,
      });
    },
  );

  test.concurrent('an impossible count becomes null and a warning', async () => {
    const company = await withPost({ likes: 1e300, comments: 2.5, shares: 3 });

    expect(await sync(company, company.post)).toMatchObject({
      likes: null,
      comments: null,
      engagements: 3,
      warnings: [expect.stringContaining('likes'), expect.stringContaining('comments')],
    });
  });

  test.concurrent('one failing channel costs only its own figures, and is named', async () => {
    const company = await withPost({}, { alsoOnSandbox: true });
    company.answerNext({ status: 503 });

    expect(await sync(company, company.post)).toMatchObject({
      likes: expect.any(Number),
      warnings: [expect.stringContaining(company.channel.handle)],
    });
  });

  test.concurrent('each kind of failure has its own error', async () => {
    const company = await withPost();
    const { server, post, answerNext } = company;
    const draft = await posts.create(company.owner, { channelIds: [company.channel.id] });
    expect(await sync(company, draft)).toMatchObject({
      __typename: 'ConflictError',
      reason: 'NOT_PUBLISHED',
    });
    expect(await sync(company, { id: 'nonsense' })).toMatchObject({ __typename: 'NotFoundError' });

    answerNext({ body: '<html>' });
    expect(await sync(company, post)).toMatchObject({ __typename: 'PlatformError' });

    answerNext(server.rateLimitAnswer(600));
    expect((await sync(company, post)).retryAfterSeconds).toBeGreaterThan(500);
    const requestCount = server.requests.length;
    expect(await sync(company, post)).toMatchObject({ __typename: 'RateLimitError' });
    expect(server.requests).toHaveLength(requestCount);

    await liftRateLimit(company);
    server.revoke(company.account);
    expect(await sync(company, post)).toMatchObject({
      __typename: 'ConflictError',
      reason: 'CHANNEL_EXPIRED',
    });
    expect((await metricsOf(company, post)).metrics).toBeNull();
  });

  test.concurrent('live figures are not stored', async () => {
    const company = await withPost({ likes: 11 });
    const { owner, post, channel } = company;
    await importHistory(company, { days: [{ date: daysAgo(1), followers: 100 }] });

    expect(await call(owner, 'livePostMetrics', { postId: post.id }, 'likes')).toMatchObject({
      likes: 11,
    });
    expect(
      await call(
        owner,
        'liveChannelMetrics',
        { channelId: channel.id },
        'date followers followerChange',
      ),
    ).toMatchObject({ date: daysAgo(0), followers: 120, followerChange: 20 });

    expect(await metricsOf(company, post)).toEqual({ metrics: null, metricsHistory: [] });
    expect(
      (await report(company, { from: daysAgo(0), to: daysAgo(0) })).totals.averageFollowers,
    ).toBeNull();
  });
});

describe('on schedule', () => {
  test.concurrent('snapshots are taken 1 hour, 24 hours and 7 days after publishing', async () => {
    const company = await withPost();
    const publishedAt = Date.parse(company.post.deliveries[0].publishedAt);
    const jobs = await waitingJobs(company, SNAPSHOT);
    expect(jobs.map(({ run_at }) => (run_at - publishedAt) / 3_600_000)).toEqual([1, 24, 168]);

    for (const likes of [3, 30, 30]) {
      company.figures.likes = likes;
      await runNextJob(company, SNAPSHOT);
    }

    expect(await metricsOf(company, company.post)).toMatchObject({
      metrics: { likes: 30 },
      metricsHistory: [
        { occasion: 'AFTER_1_HOUR', likes: 3 },
        { occasion: 'AFTER_24_HOURS', likes: 30 },
        { occasion: 'AFTER_7_DAYS', likes: 30 },
      ],
    });
  });

  test.concurrent(
    'after two days of downtime, no snapshot claims to be from the first hour',
    async () => {
      const company = await withPost();
      await company.crier.sql(
        `update publishing.delivery set published_at = now() - interval '2 days' where post_id = $1`,
        [company.post.id],
      );

      await runNextJob(company, SNAPSHOT);
      await runNextJob(company, SNAPSHOT);

      expect((await metricsOf(company, company.post)).metricsHistory).toMatchObject([
        { occasion: 'AFTER_24_HOURS' },
      ]);
    },
  );

  test.concurrent('a snapshot gives way to a post that is about to go out', async () => {
    const company = await withPost({ likes: 3 });
    const next = await send(company, { schedule: { at: inSeconds(240) } });
    const requestCount = company.server.requests.length;

    await runNextJob(company, SNAPSHOT);
    expect(company.server.requests).toHaveLength(requestCount);

    await posts.cancel(company.owner, next.id);
    await runNextJob(company, SNAPSHOT);
    expect((await metricsOf(company, company.post)).metricsHistory).toMatchObject([
      { occasion: 'AFTER_1_HOUR', likes: 3 },
    ]);
  });
});

describe('a spike', () => {
  const earlier = (likes: number[]) => ({
    posts: likes.map((count, index) => ({
      externalId: `earlier-${index}`,
      publishedAt: new Date(Date.now() - DAY_MS),
      likes: count,
    })),
  });

  test.concurrent(
    'is raised once, above three times the median of five earlier posts',
    async () => {
      const company = await withPost();
      const spikes = await watchEvents(company.owner, ['post.engagement_spike']);
      const syncAt = (likes) => {
        company.figures.likes = likes;
        return sync(company, company.post);
      };

      await importHistory(company, earlier([1, 2, 10, 20, null]));
      await syncAt(1000);
      await importHistory(company, earlier([1, 2, 10, 20, 900]));
      for (const likes of [30, 31, 500]) await syncAt(likes);

      await eventually(async () =>
        expect(await waitingJobs(company, 'announce-event')).toEqual([]),
      );
      expect(await spikes(1)).toMatchObject([
        { data: { postId: company.post.id, engagements: 31, medianEngagements: 10 } },
      ]);
    },
  );
});
