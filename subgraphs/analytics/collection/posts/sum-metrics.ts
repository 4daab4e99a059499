import { figuresFrom, percentOf, POST_COUNTS, sumOf } from '../../figures.js';
import type { PostMetrics } from './post-metrics.types.js';

/** A post's figures from those of its deliveries. Null if it has none. */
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
