import {
  DAY_MS,
  daysAgo,
  daysOf,
  importHistory,
  metricsOf,
  report,
  sync,
  tryToImport,
} from '../../support/analytics.js';
import { call, refusalOf } from '../../support/console.js';
import { newPublisher, posts, publish } from '../../support/publishing.js';

const MARCH = 'from: "2025-03-01", to: "2025-03-31"';
const aPost = (fields = {}) => ({
  externalId: 'one',
  publishedAt: '2025-03-03T09:00:00Z',
  ...fields,
});

test.concurrent(
  'days are keyed by date, keep what a later import leaves out, and may come in any order',
  async () => {
    const company = await newPublisher();
    await importHistory(company, {
      days: [
        { date: '2025-03-02', followers: 104, likes: 1, impressions: 8 },
        { date: '2025-03-04', followers: 90 },
      ],
    });

    const again = await importHistory(company, {
      days: [
        { date: '2025-03-02', likes: 10, saves: 2 },
        { date: '2025-03-01', followers: 100, impressions: 0, likes: 0 },
      ],
    });

    expect(again.imported).toBe(2);
    expect((await daysOf(company, MARCH)).dailyMetrics).toMatchObject([
      {
        date: '2025-03-01',
        followerChange: null,
        engagements: 0,
        engagementRate: null,
        isSimulated: true,
      },
      {
        date: '2025-03-02',
        followers: 104,
        followerChange: 4,
        comments: null,
        engagements: 12,
        engagementRate: 150,
      },
      { date: '2025-03-04', followerChange: null, engagements: null },
    ]);
  },
);

test.concurrent('5,000 posts and 5,000 days fit in one call, and twice count once', async () => {
  const company = await newPublisher();
  const dates = Array.from({ length: 5000 }, (_, index) => daysAgo(index + 1));
  const history = {
    posts: dates.map((date) => ({ externalId: date, publishedAt: `${date}T10:00:00Z`, likes: 1 })),
    days: dates.map((date) => ({ date, likes: 1 })),
  };

  const imports = await Promise.all([
    importHistory(company, history),
    importHistory(company, history),
  ]);

  expect(imports).toMatchObject([{ imported: 10_000 }, { imported: 10_000 }]);
  expect(
    await report(
      company,
      { from: dates[3659], to: dates[0] },
      'totals { engagements } contentTypes { postCount }',
    ),
  ).toMatchObject({ totals: { engagements: 3660 }, contentTypes: [{ postCount: 3660 }] });
});

test.concurrent('a post that Crier published and an import also names is one post', async () => {
  const company = await newPublisher();
  const post = await publish(company);
  const [{ externalId, publishedAt }] = post.deliveries;
  await importHistory(company, { posts: [{ externalId, publishedAt, likes: 1 }] });
  await sync(company, post);

  await importHistory(company, { posts: [aPost({ externalId, likes: 4321 })] });

  const { topPosts } = await report(
    company,
    { from: daysAgo(1), to: daysAgo(0) },
    'topPosts { nodes { post { id } } }',
  );
  expect(topPosts.nodes).toEqual([{ post: { id: post.id } }]);
  expect((await metricsOf(company, post)).metrics.likes).toBe(4321);
});

test.concurrent.each([
  ['posts.0.likes', 'TOO_SMALL', { posts: [aPost({ likes: -1 })] }],
  ['posts.0.likes', 'INVALID_TYPE', { posts: [aPost({ likes: 1.5 })] }],
  ['posts.0.likes', 'TOO_LARGE', { posts: [aPost({ likes: 1e300 })] }],
  ['posts.0.externalId', 'TOO_LONG', { posts: [aPost({ externalId: 'x'.repeat(501) })] }],
  ['posts.0.url', 'INVALID_FORMAT', { posts: [aPost({ url: 'javascript:alert(1)' })] }],
  [
    'posts.0.publishedAt',
    'OUT_OF_RANGE',
    { posts: [aPost({ publishedAt: '2999-01-01T00:00:00Z' })] },
  ],
  ['posts.1.externalId', 'DUPLICATE', { posts: [aPost(), aPost()] }],
  [
    'posts',
    'TOO_MANY',
    { posts: Array.from({ length: 5001 }, (_, index) => aPost({ externalId: `${index}` })) },
  ],
  ['days.1.date', 'DUPLICATE', { days: [{ date: '2025-03-01' }, { date: '2025-03-01' }] }],
  ['days.0.date', 'INVALID_FORMAT', { days: [{ date: '2025-02-30' }] }],
  ['channelId', 'INVALID_ID', { channelId: 'nonsense' }],
])('%s is refused as %s, and nothing is stored', async (path, code, history) => {
  const company = await newPublisher();

  const error = await tryToImport(company, {
    days: [{ date: '2025-03-01', likes: 1 }],
    ...history,
  });

  expect(error).toMatchObject({ issues: [{ path: path.split('.'), code }] });
  expect((await daysOf(company, MARCH)).dailyMetrics).toEqual([]);
});

test.concurrent('the longest id fits its index, in any script', async () => {
  const externalId = Array.from({ length: 500 }, (_, index) =>
    String.fromCodePoint(0x4e00 + index * 37),
  ).join('');

  expect(
    await importHistory(await newPublisher(), { posts: [aPost({ externalId })] }),
  ).toMatchObject({ imported: 1 });
});

test.concurrent("a channel's days are limited to 366", async () => {
  const { owner, channel } = await newPublisher();

  expect(
    await refusalOf(
      owner,
      'channel',
      { id: channel.id },
      'dailyMetrics(from: "2020-01-01", to: "2021-01-01") { date }',
    ),
  ).toBe('VALIDATION_ERROR');
});

test.concurrent(
  "a preview shows the median reach of its channel's latest 20 settled posts",
  async () => {
    const company = await newPublisher();
    const { id } = await posts.create(company.owner, { channelIds: [company.channel.id] });
    const estimate = async () =>
      (
        await call(
          company.owner,
          'post',
          { id },
          'previews { channel { estimatedReach { reach postCount isSimulated } } }',
        )
      ).previews[0].channel.estimatedReach;
    const postOfAge = (days, figures) => ({
      externalId: `${days}`,
      publishedAt: new Date(Date.now() - days * DAY_MS),
      ...figures,
    });
    expect(await estimate()).toBeNull();

    const settled = Array.from({ length: 25 }, (_, index) =>
      postOfAge(index + 3, { reach: index + 2, impressions: 9000 }),
    );
    await importHistory(company, {
      posts: [
        postOfAge(0.5, { reach: 0 }),
        postOfAge(1.5, { likes: 3 }),
        postOfAge(2, { impressions: 1 }),
        ...settled,
      ],
    });

    expect(await estimate()).toEqual({ reach: 10.5, postCount: 20, isSimulated: true });
  },
);
