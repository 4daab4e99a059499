import { createHash } from 'node:crypto';

const DAYS = 90;
const DAY_MS = 86_400_000;
const HOUR_MS = 3_600_000;
/** UTC hours, and how well a post does at each. */
const APPEAL_BY_HOUR = new Map([
  [7, 0.7],
  [9, 1],
  [12, 1.25],
  [15, 0.85],
  [17, 1.6],
  [20, 1.1],
]);
/** The week begins on Sunday. */
const APPEAL_BY_WEEKDAY = [0.6, 0.9, 1.2, 1.1, 1.35, 1, 0.65];

const TOPICS = [
  { text: 'This week at the roastery', contentType: 'IMAGE', appeal: 1.2 },
  { text: 'How to brew a better pour-over', contentType: 'VIDEO', appeal: 1.5 },
  { text: 'New on the blog', contentType: 'LINK', appeal: 0.7 },
  { text: 'Filter or espresso?', contentType: 'TEXT', appeal: 0.9 },
];

/** Makes up one channel's posts and days for the last 90 days, as `importHistory` takes them. */
export function simulateHistory(
  handle: string,
  followersNow: number,
  now: Date,
): { posts: object[]; days: object[] } {
  const today = Math.floor(now.getTime() / DAY_MS) * DAY_MS;
  const size = 0.5 + chance(handle);
  const perDay = Array.from({ length: DAYS }, (_, index) => {
    const daysAgo = DAYS - index;
    const start = new Date(today - daysAgo * DAY_MS);
    const date = start.toISOString().slice(0, 10);
    const growth = 1 - daysAgo / 300;
    const posts = [...APPEAL_BY_HOUR]
      .filter(([hour]) => chance(`${handle} ${date} ${hour}`) < 0.4)
      .map(([hour, appeal]) =>
        simulatePost(
          `${handle} ${date} ${hour}`,
          new Date(start.getTime() + hour * HOUR_MS),
          size * growth * appeal,
        ),
      );
    const total = (
      figure: 'impressions' | 'reach' | 'likes' | 'comments' | 'shares' | 'clicks',
    ): number => posts.reduce((sum, post) => sum + post[figure], 0);
    const day = {
      date,
      followers: Math.round(followersNow - (daysAgo + chance(date)) * 6 * size),
      impressions: total('impressions') + 150,
      reach: total('reach') + 100,
      likes: total('likes'),
      comments: total('comments'),
      shares: total('shares'),
      clicks: total('clicks'),
    };
    return { posts, day };
  });
  return { posts: perDay.flatMap(({ posts }) => posts), days: perDay.map(({ day }) => day) };
}

type Figures = Record<'impressions' | 'reach' | 'likes' | 'comments' | 'shares' | 'clicks', number>;

function simulatePost(
  seed: string,
  publishedAt: Date,
  appeal: number,
): Figures & Record<string, unknown> {
  const topic = TOPICS[Math.floor(chance(`topic ${seed}`) * TOPICS.length)];
  const impressions =
    500 * appeal * (topic?.appeal ?? 1) * (APPEAL_BY_WEEKDAY[publishedAt.getUTCDay()] ?? 1);
  const share = (name: string, usual: number): number =>
    Math.round(impressions * usual * (0.7 + 0.6 * chance(`${name} ${seed}`)));
  return {
    externalId: seed,
    publishedAt,
    text: `${topic?.text ?? ''} (simulated)`,
    contentType: topic?.contentType,
    impressions: share('impressions', 1),
    reach: share('reach', 0.5),
    likes: share('likes', 0.04),
    comments: share('comments', 0.006),
    shares: share('shares', 0.008),
    clicks: share('clicks', 0.015),
  };
}

/** Returns a number from 0 to 1, which is always the same for one seed. */
function chance(seed: string): number {
  return createHash('sha256').update(seed).digest().readUInt16BE() / 2 ** 16;
}
