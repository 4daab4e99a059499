import { planFor } from './token-life.js';

const DAY_MS = 86_400_000;
const inDays = (days) => new Date(days * DAY_MS);
const plan = (credentials, ability) =>
  planFor({ expiresAt: null, refreshToken: null, ...credentials }, ability, inDays(0));

test('a token that cannot be renewed is warned of a week ahead', () => {
  expect(plan({ expiresAt: inDays(8) }, { canRefresh: true })).toEqual({
    shouldRenew: false,
    endsSoonAt: null,
  });
  expect(plan({ expiresAt: inDays(7) }, { canRefresh: true })).toEqual({
    shouldRenew: false,
    endsSoonAt: inDays(7),
  });
});

test("with a refresh token, only that token's end counts", () => {
  const credentials = { expiresAt: inDays(0), refreshToken: 'r' };
  expect(plan(credentials, { canRefresh: true })).toEqual({ shouldRenew: false, endsSoonAt: null });
  expect(plan({ ...credentials, refreshExpiresAt: inDays(10) }, { canRefresh: true })).toEqual({
    shouldRenew: true,
    endsSoonAt: null,
  });
});

test('a token that renews itself does so ahead of its end', () => {
  const ability = { canRefresh: true, renewAheadMs: 20 * DAY_MS };
  expect([21, 20].map((days) => plan({ expiresAt: inDays(days) }, ability).shouldRenew)).toEqual([
    false,
    true,
  ]);
});
