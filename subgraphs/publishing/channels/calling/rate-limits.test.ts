import 'reflect-metadata';
import { PLATFORM_DEFINITIONS } from '../../platforms/index.js';
import { endOfLimit, heldUntil, limitsAfter, postsHeldUntil } from './rate-limits.js';

/** The platforms on which a limit that one kind of call has met holds another kind. */
const platformsWhere = (limited, held) =>
  PLATFORM_DEFINITIONS.filter(
    ({ sharedLimits = {} }) => heldUntil(limitsAfter(limited, 1, sharedLimits), held) > 0,
  )
    .map(({ platform }) => platform)
    .sort();

test.each(['metrics', 'look-up'])('%s holds posts only where all calls count together', (kind) => {
  expect(platformsWhere(kind, 'publish')).toEqual([
    'BLUESKY',
    'FACEBOOK',
    'INSTAGRAM',
    'MASTODON',
    'THREADS',
  ]);
});

test('a limit on comments holds posts only where a comment is a post', () => {
  expect(platformsWhere('comment', 'publish')).toEqual(['BLUESKY', 'MASTODON', 'X']);
});

test.each([
  ['metrics', 'refresh'],
  ['publish', 'refresh'],
  ['publish', 'look-up'],
  ['prepare', 'publish'],
])('a limit on %s never holds %s', (limited, held) => {
  expect(platformsWhere(limited, held)).toEqual([]);
});

test('a limit on uploads holds every post only where a post needs media', () => {
  expect(
    [true, false].map((needsMedia) => postsHeldUntil({ prepare: 5, metrics: 9 }, needsMedia)),
  ).toEqual([new Date(5), null]);
});

test('a limit ends a second after its reset, and within 25 hours', () => {
  const ends = [-5000, 5000, 1e12].map((reset) => endOfLimit(new Date(reset), new Date(0)));
  expect(ends).toEqual([1000, 6000, 25 * 3_600_000 + 1000]);
});
