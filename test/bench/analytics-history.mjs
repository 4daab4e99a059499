// The history that the analytics benchmark runs on, and the answers that it must give.
// Post number n and day number n have figures that follow from n, in SQL and again in JavaScript.

export const CHANNELS = 50;
export const DAYS = 730;
const DAY_MS = 86_400_000;

/** The history ends a week ago, so that every post is old enough for best times. */
const START = Math.floor(Date.now() / DAY_MS - DAYS - 7) * DAY_MS;

export const dateOf = (day) => new Date(START + day * DAY_MS).toISOString().slice(0, 10);
export const postIdOf = (n) => `00000000-0000-7000-8000-${n.toString(16).padStart(12, '0')}`;
export const likesOf = (n) => (n * 7919) % 1009;
const secondsApart = (postCount) => Math.floor((DAYS * 86_400) / postCount);

export async function insertHistory(pool, companyId, channelIds, postCount) {
  const labels = `true, '[]', now()`;
  await pool.query(
    `insert into analytics.post (company_id, channel_id, external_id, post_id, delivery_id,
       published_at, content_type, excerpt, impressions, likes, comments, shares, engagements,
       engagement_rate, is_simulated, warnings, collected_at)
     select $1, ($2::uuid[])[n % ${CHANNELS} + 1], n, id, id,
       to_timestamp(${START / 1000} + n * ${secondsApart(postCount)}),
       (array['TEXT', 'LINK', 'IMAGE', 'VIDEO'])[n % 4 + 1], repeat('Some words. ', 10),
       5000, likes, 3, 2, likes + 5, (likes + 5) / 50.0, ${labels}
     from generate_series(0::bigint, ${postCount - 1}) as n, lateral (
       select n * 7919 % 1009, ('00000000000070008000' || lpad(to_hex(n), 12, '0'))::uuid
     ) as post (likes, id)`,
    [companyId, channelIds],
  );
  await pool.query(
    `insert into analytics.account_day (company_id, channel_id, date, platform, followers,
       platform_metrics, impressions, reach, likes, engagements, is_simulated, warnings, collected_at)
     select $1, channel_id, date '${dateOf(0)}' + n, 'SANDBOX', 1000 + 3 * n,
       '{}', 5e9, 4e9, n * 7919 % 1009, n * 7919 % 1009, ${labels}
     from generate_series(0, ${DAYS - 1}) as n, unnest($2::uuid[]) as channel_id order by n`,
    [companyId, channelIds],
  );
  await pool.query('vacuum analyze analytics.post, analytics.account_day');
}

/** Of the last `dayCount` days. */
export function expectedTotals(dayCount) {
  let likes = 0;
  for (let day = DAYS - dayCount; day < DAYS; day++) likes += likesOf(day);
  return {
    impressions: CHANNELS * dayCount * 5e9,
    engagements: CHANNELS * likes,
    followerGrowth: CHANNELS * 3 * (dayCount - 1),
  };
}

/** The plain mean of the posts of Mondays from 09:00 in Kolkata, which is 5½ hours ahead all year. */
export function expectedMondaySlot(postCount) {
  let [count, sum] = [0, 0];
  for (let n = 0; n < postCount; n++) {
    const local = new Date(START + (n * secondsApart(postCount) + 5.5 * 3600) * 1000);
    if (local.getUTCDay() !== 1 || local.getUTCHours() !== 9) continue;
    count += 1;
    sum += likesOf(n) + 2 * 3 + 3 * 2;
  }
  return { postCount: count, avgEngagement: sum / count };
}
