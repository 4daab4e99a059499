import { type AccountFigures, type PostFigures, postFiguresSchema } from '#shared/contracts';
import { toStorableText } from '#shared/errors';
import type { Measured } from '../platforms/index.js';

const MAX_WARNING_LENGTH = 1000;
const POST_COUNTS = postFiguresSchema.keyof().options;
/** Some platforms subtract withdrawn interactions from a day's count, so these may be negative. */
const NET_COUNTS: readonly string[] = ['likes', 'comments', 'shares', 'saves'];

export function plausiblePostFigures(measured: Measured<PostFigures>): Measured<PostFigures> {
  return withoutImpossible(measured, POST_COUNTS, []);
}

export function plausibleAccountFigures(
  measured: Measured<AccountFigures>,
): Measured<AccountFigures> {
  return withoutImpossible(measured, [...POST_COUNTS, 'followers', 'following'], NET_COUNTS);
}

/**
 * An impossible count would spoil every sum that includes it, so it becomes null with a warning.
 */
function withoutImpossible<Name extends string, Figures extends Record<Name, number | null>>(
  { figures, warnings }: Measured<Figures>,
  counts: readonly Name[],
  mayBeNegative: readonly string[],
): Measured<Figures> {
  const impossible = counts.filter((name) => {
    const count: number | null = figures[name];
    if (count === null) return false;
    return !Number.isSafeInteger(count) || (count < 0 && !mayBeNegative.includes(name));
  });
  return {
    figures: { ...figures, ...Object.fromEntries(impossible.map((name) => [name, null])) },
    warnings: [
      ...warnings.map((warning) => toStorableText(warning, MAX_WARNING_LENGTH)),
      ...impossible.map((name) => `The platform gave an impossible figure for ${name}.`),
    ],
  };
}
