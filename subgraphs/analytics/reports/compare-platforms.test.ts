import { comparePlatforms } from './compare-platforms.js';

test('equals share a rank and a strength, and a missing figure ranks below 0', () => {
  const platforms = Object.entries({ BLUESKY: null, X: 7, MASTODON: 0, LINKEDIN: 7 }).map(
    ([platform, engagements]) => ({ platform, totals: { engagements } }),
  );

  expect(comparePlatforms(platforms, { engagements: 14 }, 'ENGAGEMENTS')).toMatchObject([
    { platform: 'LINKEDIN', rank: 1, engagementSharePercent: 50, strengths: ['ENGAGEMENTS'] },
    { platform: 'X', rank: 1, engagementSharePercent: 50, strengths: ['ENGAGEMENTS'] },
    { platform: 'MASTODON', rank: 3, engagementSharePercent: 0, strengths: [] },
    { platform: 'BLUESKY', rank: 4, engagementSharePercent: null, strengths: [] },
  ]);
});

test('0 is no strength, and has no share of 0', () => {
  const totals = { engagements: 0 };

  expect(comparePlatforms([{ platform: 'X', totals }], totals, 'ENGAGEMENTS')).toMatchObject([
    { rank: 1, engagementSharePercent: null, strengths: [] },
  ]);
});

test('follower shares add up to 100, although the platforms have figures for different days', () => {
  const platforms = Object.entries({ X: 3000, MASTODON: 1000 }).map(
    ([platform, averageFollowers]) => ({ platform, totals: { averageFollowers } }),
  );

  expect(comparePlatforms(platforms, { averageFollowers: 1100 }, 'FOLLOWERS')).toMatchObject([
    { followerSharePercent: 75 },
    { followerSharePercent: 25 },
  ]);
});
