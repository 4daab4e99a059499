import { NO_POST_FIGURES } from '#shared/contracts';
import { engagementOf } from './figures.js';

test.each([
  [{ likes: 4, comments: 2, saves: 1, shares: 50, impressions: 100 }, 7, 7],
  [{ likes: 30, impressions: 20 }, 30, 150],
  [{ likes: 0, impressions: 20 }, 0, 0],
  [{ likes: 3, impressions: 0 }, 3, null],
  [{ likes: 3 }, 3, null],
  [{ shares: 3, impressions: 20 }, null, null],
])(
  'counting likes, comments and saves, %j has %s engagements at a rate of %s',
  (figures, engagements, engagementRate) => {
    expect(
      engagementOf({ ...NO_POST_FIGURES, ...figures }, ['likes', 'comments', 'saves']),
    ).toEqual({ engagements, engagementRate });
  },
);
