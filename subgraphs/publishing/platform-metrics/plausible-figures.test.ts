import { NO_ACCOUNT_FIGURES } from '#shared/contracts';
import { plausibleAccountFigures, plausiblePostFigures } from './plausible-figures.js';

const measured = (figures) => ({ figures: { ...NO_ACCOUNT_FIGURES, ...figures }, warnings: [] });

test.each([-1, 0.5, NaN, Infinity, 2 ** 53])('a post cannot have %s likes', (likes) => {
  expect(plausiblePostFigures(measured({ likes, shares: 2 ** 40 }))).toMatchObject({
    figures: { likes: null, shares: 2 ** 40 },
    warnings: [expect.stringContaining('likes')],
  });
});

test("a day's likes may be negative, and its followers may not", () => {
  expect(plausibleAccountFigures(measured({ likes: -3, followers: -3 })).figures).toMatchObject({
    likes: -3,
    followers: null,
  });
});
