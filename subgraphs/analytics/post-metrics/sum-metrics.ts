import { figuresFrom, percentOf, POST_COUNTS, sumOf } from '../figures/index.js';
import type { PostMetrics } from './post-metrics.types.js';

/** Sums the figures of a post's deliveries. Returns null if no delivery has figures. */
export function sumMetrics(deliveries: PostMetrics[]): PostMetrics | null {
  if (deliveries.length < 2) return deliveries[0] ?? null;
  const sums = figuresFrom([...POST_COUNTS, 'engagements'], (name) =>
    sumOf(deliveries.map((metrics) => metrics[name])),
  );
  return {
    ...sums,
    engagementRate: percentOf(sums.engagements, sums.impressions),
    collectedAt: new Date(Math.max(...deliveries.map(({ collectedAt }) => collectedAt.getTime()))),
    isSimulated: deliveries.some(({ isSimulated }) => isSimulated),
    warnings: deliveries.flatMap(({ warnings }) => warnings),
  };
}
