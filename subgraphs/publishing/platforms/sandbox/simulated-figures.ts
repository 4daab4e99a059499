import { createHash } from 'node:crypto';
import type { AccountFigures, PostFigures } from '#shared/contracts';

const DAY_MS = 86_400_000;
const FIRST_DAY = Date.UTC(2020, 0, 1);

/** Makes up figures. The same seed always gives the same figures. */
export function simulatedPostFigures(seed: string): PostFigures {
  const noise = createHash('sha256').update(seed).digest();
  const impressions = 200 + noise.readUInt8(0) * 8;
  const share = (index: number, most: number): number =>
    Math.round((impressions * most * noise.readUInt8(index)) / 255);
  return {
    impressions,
    reach: impressions - share(1, 0.4),
    likes: 1 + share(2, 0.06),
    comments: share(3, 0.01),
    shares: share(4, 0.015),
    saves: share(5, 0.005),
    clicks: share(6, 0.03),
  };
}

export function simulatedAccountFigures(seed: string, day: string): AccountFigures {
  const age = Math.max(0, Math.round((Date.parse(day) - FIRST_DAY) / DAY_MS));
  const figures = simulatedPostFigures(`${seed}:${day}`);
  return {
    ...figures,
    followers: age * 2 + (figures.saves ?? 0),
    following: 120,
    platformMetrics: {},
  };
}
