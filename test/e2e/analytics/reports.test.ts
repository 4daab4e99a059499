import { daysAgo, download, importHistory, report, sync, TOTALS } from '../../support/analytics.js';
import { call } from '../../support/console.js';
import { clip, plain } from '../../support/media-files.js';
import { upload } from '../../support/media.js';
import { connect, newPublisher, publish } from '../../support/publishing.js';
import { MastodonSimulator } from '../../support/simulators/mastodon.js';

const RANGE = { from: '2025-03-11', to: '2025-03-14' };
const TREND = '{ current previous changePercent direction }';
const day = (ofMarch: number, figures) => ({
  date: `2025-03-${String(ofMarch).padStart(2, '0')}`,
  ...figures,
});

let server;
beforeAll(async () => (server = await new MastodonSimulator().start()));
afterAll(() => server.stop());

/** Mastodon's engagements leave saves out; the sandbox's count them. Nobody has the 14th. */
async function withTwoPlatforms() {
  const company = await newPublisher();
  const mastodon = {
    ...company,
    channel: await connect(company.owner, server.createAccount().connectInput),
  };
  await importHistory(company, {
    days: [
      day(6, { impressions: 9999 }),
      day(7, { impressions: 2500, likes: 50 }),
      day(10, { likes: 46 }),
      day(11, {
        followers: 100,
        impressions: 1000,
        reach: 700,
        likes: 10,
        comments: 5,
        shares: 3,
        saves: 2,
      }),
      day(12, { followers: 110, impressions: 500, likes: 40 }),
      day(13, { followers: 130 }),
      day(15, { followers: 9999, impressions: 9999 }),
    ],
  });
  await importHistory(mastodon, {
    days: [
      day(12, { followers: 300, impressions: 500, likes: 30, saves: 77 }),
      day(13, { followers: 280, likes: 10 }),
    ],
  });
  return { ...company, mastodon: mastodon.channel };
}

test.concurrent('totals, trends and the series match figures worked out beforehand', async () => {
  const { totals, trends, series } = await report(
    await withTwoPlatforms(),
    RANGE,
    `totals { ${TOTALS} } trends { impressions ${TREND} engagements ${TREND} reach ${TREND} } series { date followers engagements engagementRate }`,
  );

  expect(totals).toEqual({
    impressions: 2000,
    reach: 700,
    engagements: 100,
    clicks: null,
    engagementRate: 5,
    averageEngagementRate: 4.5, // 20 / 1000 and 70 / 1000; the 13th has no impressions
    averageFollowers: 920 / 3, // 100, 410 and 410
    followerGrowth: 10, // +30 and -20
    averageDailyGrowth: 2.5,
    growthRatePercent: 2.5, // of 100 + 300
  });
  expect(trends).toEqual({
    impressions: { current: 2000, previous: 2500, changePercent: -20, direction: 'DOWN' },
    engagements: { current: 100, previous: 96, changePercent: 400 / 96, direction: 'FLAT' },
    reach: { current: 700, previous: null, changePercent: null, direction: null },
  });
  expect(series).toEqual([
    day(11, { followers: 100, engagements: 20, engagementRate: 2 }),
    day(12, { followers: 410, engagements: 70, engagementRate: 7 }),
    day(13, { followers: 410, engagements: 10, engagementRate: null }),
    day(14, { followers: null, engagements: null, engagementRate: null }),
  ]);
});

test.concurrent('platforms get their totals, shares, ranks and strengths', async () => {
  const company = await withTwoPlatforms();
  const selection = `isSimulated platforms { platform rank isSimulated strengths engagementSharePercent impressionSharePercent reachSharePercent totals { ${TOTALS} } }`;

  expect((await report(company, RANGE, selection)).platforms).toMatchObject([
    {
      platform: 'SANDBOX',
      rank: 1,
      isSimulated: true,
      engagementSharePercent: 60,
      impressionSharePercent: 75,
      reachSharePercent: 100,
      totals: {
        engagements: 60,
        averageEngagementRate: 5,
        engagementRate: 4,
        followerGrowth: 30,
        growthRatePercent: 30,
      },
      strengths: ['ENGAGEMENTS', 'IMPRESSIONS', 'REACH', 'FOLLOWER_GROWTH', 'GROWTH_RATE'],
    },
    {
      platform: 'MASTODON',
      rank: 2,
      isSimulated: false,
      engagementSharePercent: 40,
      impressionSharePercent: 25,
      reachSharePercent: null,
      totals: {
        engagements: 40,
        averageEngagementRate: 6,
        averageFollowers: 290,
        averageDailyGrowth: -5,
      },
      strengths: ['ENGAGEMENT_RATE', 'FOLLOWERS'],
    },
  ]);
  expect(await report(company, { ...RANGE, rankBy: 'ENGAGEMENT_RATE' }, selection)).toMatchObject({
    isSimulated: true,
    platforms: [{ platform: 'MASTODON' }, { platform: 'SANDBOX' }],
  });
  expect(
    await report(company, { ...RANGE, channelIds: [company.mastodon.id] }, selection),
  ).toMatchObject({ isSimulated: false, platforms: [{ engagementSharePercent: 100 }] });
});

test.concurrent('without data every figure is null, and growth from 0 has no rate', async () => {
  const company = await newPublisher();
  const empty = await report(
    company,
    RANGE,
    `totals { ${TOTALS} } platforms { rank } contentTypes { postCount } collectedAt`,
  );
  expect(new Set(Object.values(empty.totals))).toEqual(new Set([null]));
  expect(empty).toMatchObject({ platforms: [], contentTypes: [], collectedAt: null });

  await importHistory(company, { days: [day(11, { followers: 0 }), day(12, { followers: 8 })] });
  expect((await report(company, RANGE)).totals).toMatchObject({
    followerGrowth: 8,
    growthRatePercent: null,
    impressions: null,
  });
});

test.concurrent(
  'counts above 2^31 survive sums and export, and missing ones stay empty',
  async () => {
    const company = await newPublisher();
    await importHistory(company, {
      days: [
        day(11, { impressions: 4_000_000_001, followers: 9 }),
        day(12, { impressions: 9_000_000_000_000_000, followers: 7 }),
      ],
    });

    const { totals, days, sums } = await report(
      company,
      RANGE,
      'totals { impressions } days: csvPath(table: DAYS) sums: csvPath(table: TOTALS)',
    );

    expect(totals.impressions).toBe(9_000_004_000_000_001);
    const { response, rows } = await download(company, days);
    expect(response.headers.get('content-disposition')).toBe(
      'attachment; filename="crier-2025-03-11-to-2025-03-14-days.csv"',
    );
    expect(rows).toMatchObject([
      {
        date: '2025-03-11',
        impressions: '4000000001',
        followerChange: '',
        likes: '',
        engagements: '',
        isSimulated: 'true',
      },
      { date: '2025-03-12', impressions: '9000000000000000', followerChange: '-2' },
    ]);
    expect((await download(company, sums)).rows).toMatchObject(
      ['SANDBOX', 'ALL'].map((platform) => ({
        platform,
        impressions: '9000004000000001',
        clicks: '',
        followerGrowth: '-2',
      })),
    );
  },
);

test.concurrent('top posts are paged by a figure, and content types are summed', async () => {
  const company = await newPublisher();
  const post = (externalId, fields, publishedAt = '2025-03-12T00:00:00Z') => ({
    externalId,
    publishedAt,
    ...fields,
  });
  await importHistory(company, {
    posts: [
      post('a', { likes: 30, impressions: 100, contentType: 'VIDEO' }, '2025-03-11T00:00:00Z'),
      post('b', { likes: 30, impressions: 700, contentType: 'IMAGE' }, '2025-03-14T23:59:59.999Z'),
      post('c', { likes: 10, impressions: 100, contentType: 'IMAGE' }),
      post('d', { impressions: 200, contentType: 'IMAGE' }),
      post('e', { likes: 1 }),
      post('late', { likes: 99 }, '2025-03-15T00:00:00Z'),
    ],
  });
  const ranking = async (by) => {
    const ids = [];
    for (let after = null, pages = 0; pages < 5; pages++) {
      const { topPosts } = await report(
        company,
        RANGE,
        `topPosts(by: ${by}, first: 1, after: ${JSON.stringify(after)}) { nodes { externalId } pageInfo { hasNextPage endCursor } }`,
      );
      ids.push(topPosts.nodes[0].externalId);
      if (!topPosts.pageInfo.hasNextPage) break;
      after = topPosts.pageInfo.endCursor;
    }
    return ids.join('');
  };

  expect(await ranking('ENGAGEMENTS')).toBe('bace');
  expect(await ranking('ENGAGEMENT_RATE')).toBe('acb');
  expect(
    (
      await report(
        company,
        RANGE,
        'contentTypes { contentType postCount engagements averageEngagements engagementRate }',
      )
    ).contentTypes,
  ).toEqual([
    {
      contentType: 'VIDEO',
      postCount: 1,
      engagements: 30,
      averageEngagements: 30,
      engagementRate: 30,
    },
    {
      contentType: 'IMAGE',
      postCount: 3,
      engagements: 40,
      averageEngagements: 20,
      engagementRate: 4,
    },
    {
      contentType: null,
      postCount: 1,
      engagements: 1,
      averageEngagements: 1,
      engagementRate: null,
    },
  ]);
});

test.concurrent(
  'a top post that Crier published links to its post, and has a content type',
  async () => {
    const company = await newPublisher();
    const image = await upload(company.owner, plain(20, 20).png().toBuffer());
    const video = await upload(company.owner, clip('clip.mp4'));
    const contents = {
      TEXT: { text: 'Only words', thread: [{ text: 'A reply', mediaIds: [image] }] },
      LINK: { text: 'See https://example.com/a' },
      IMAGE: { text: 'See https://example.com/b', mediaIds: [image] },
      VIDEO: { text: 'Watch', mediaIds: [image, video] },
    };
    for (const content of Object.values(contents))
      await sync(company, await publish(company, content));

    const { topPosts } = await report(
      company,
      { from: daysAgo(1), to: daysAgo(0) },
      'topPosts { nodes { contentType excerpt post { text } delivery { status } channel { handle } } }',
    );

    expect(topPosts.nodes).toHaveLength(4);
    for (const [contentType, { text }] of Object.entries(contents)) {
      expect(topPosts.nodes).toContainEqual({
        contentType,
        excerpt: text,
        post: { text },
        delivery: { status: 'PUBLISHED' },
        channel: { handle: company.channel.handle },
      });
    }
  },
);

test.concurrent("an export has every post once, and a user's text stays text", async () => {
  const company = await newPublisher({ connectInput: { platform: 'SANDBOX', handle: '@shop' } });
  const ids = Array.from({ length: 4100 }, (_, index) => `post-${index}`);
  await importHistory(company, {
    posts: ids.map((externalId) => ({
      externalId,
      publishedAt: '2025-03-12T09:00:00Z',
      text: '=1+1,"Grüße"\n',
    })),
  });
  const { csvPath } = await report(
    company,
    { ...RANGE, channelIds: [company.channel.id] },
    'csvPath(table: POSTS)',
  );

  const { rows } = await download(company, csvPath);

  expect(rows.map(({ externalId }) => externalId)).toEqual(ids.toSorted());
  expect(rows[0]).toMatchObject({
    handle: "'@shop",
    excerpt: `'=1+1,"Grüße"\n`,
    publishedAt: '2025-03-12T09:00:00.000Z',
    likes: '',
  });
});

test.concurrent.each([
  ['to', { from: '2025-03-02', to: '2025-03-01' }],
  ['to', { from: '2000-01-01', to: '2025-03-01' }],
  ['from', { from: 'March' }],
  ['channelIds', { channelIds: [] }],
  ['channelIds.0', { channelIds: ['nonsense'] }],
])('a report and an export name the fault in %s', async (path, input) => {
  const company = await newPublisher();

  expect(await call(company.owner, 'report', { input: { ...RANGE, ...input } })).toMatchObject({
    issues: [{ path: path.split('.') }],
  });
  const { response, text } = await download(
    company,
    `/reports/days.csv?${new URLSearchParams({ ...RANGE, ...input })}`,
  );
  expect([response.status, JSON.parse(text).detail]).toEqual([400, expect.stringContaining(path)]);
});

test.concurrent.each([
  { from: '1000-01-01', to: '1009-12-31' },
  { from: '8999-12-31', to: '8999-12-31' },
])('the far ends of the calendar work: $from', async (range) => {
  const { series, contentTypes } = await report(
    await newPublisher(),
    range,
    'series { date } contentTypes { postCount }',
  );

  expect([series[0].date, series.at(-1).date, contentTypes]).toEqual([range.from, range.to, []]);
});
