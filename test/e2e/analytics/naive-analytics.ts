import moment from 'moment-timezone';

// The formulas of docs/api/analytics.md, written the slow and obvious way. Nothing is shared with Crier.

const DAY_MS = 86_400_000;
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const ENGAGEMENT_PARTS = {
  SANDBOX: ['likes', 'comments', 'shares', 'saves'],
  MASTODON: ['likes', 'comments', 'shares'],
};

const given = (values) => values.filter((value) => value != null);
const sum = (values) => (given(values).length > 0 ? given(values).reduce((a, b) => a + b) : null);
const divide = (a, b) => (a === null || !b ? null : a / b);
const mean = (values) => divide(sum(values), given(values).length);
const percent = (a, b) => (divide(a, b) === null ? null : (a / b) * 100);

/** Each channel is `{ platform, days }`, with its days in order. */
export function naiveTotals(channels, from: string, to: string) {
  const ofChannels = channels.map(({ platform, days }) =>
    days
      .filter(({ date }) => date >= from && date <= to)
      .map((day) => ({
        ...day,
        engagements: sum(ENGAGEMENT_PARTS[platform].map((part) => day[part])),
      })),
  );
  const rows = ofChannels.flat();
  const total = (name, among = rows) => sum(among.map((row) => row[name]));
  const ofDates = [...new Set(rows.map(({ date }) => date))].map((date) =>
    rows.filter((row) => row.date === date),
  );
  const counts = ofChannels
    .map((days) => given(days.map(({ followers }) => followers)))
    .filter(({ length }) => length > 0);
  const followerGrowth = sum(counts.map((followers) => followers.at(-1) - followers[0]));

  return {
    impressions: total('impressions'),
    reach: total('reach'),
    engagements: total('engagements'),
    clicks: total('clicks'),
    engagementRate: percent(total('engagements'), total('impressions')),
    averageEngagementRate: mean(
      ofDates.map((day) => percent(total('engagements', day), total('impressions', day))),
    ),
    averageFollowers: mean(ofDates.map((day) => total('followers', day))),
    followerGrowth,
    averageDailyGrowth: divide(followerGrowth, (Date.parse(to) - Date.parse(from)) / DAY_MS + 1),
    growthRatePercent: percent(followerGrowth, sum(counts.map(([first]) => first))),
  };
}

export function naiveHeatmap(posts, { timeZone, minSampleSize, recencyDays, recencyWeight }) {
  const slots = Array.from({ length: 168 }, () => []);
  for (const { publishedAt, likes, comments, shares } of posts) {
    const ageInDays = (Date.now() - publishedAt) / DAY_MS;
    if (ageInDays < 1 || given([likes, comments, shares]).length === 0) continue;
    // Node's own rules are older than those that Crier ships, and differ for Casablanca.
    const local = moment.tz(publishedAt, timeZone);
    slots[WEEKDAYS.indexOf(local.format('ddd')) * 24 + local.hour()].push({
      weight: ageInDays <= recencyDays ? recencyWeight : 1,
      engagement: (likes ?? 0) + 2 * (comments ?? 0) + 3 * (shares ?? 0),
    });
  }

  const means = slots.map((slot) =>
    slot.length < minSampleSize
      ? null
      : sum(slot.map(({ weight, engagement }) => weight * engagement)) /
        sum(slot.map(({ weight }) => weight)),
  );
  const [lowest, highest] = [Math.min(...given(means)), Math.max(...given(means))];
  return means.map((avgEngagement, index) => ({
    dayOfWeek: Math.floor(index / 24),
    hour: index % 24,
    postCount: slots[index].length,
    avgEngagement,
    score:
      avgEngagement === null ? null : (percent(avgEngagement - lowest, highest - lowest) ?? 100),
  }));
}
