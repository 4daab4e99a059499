import { type Figure, percentOf } from '../figures/index.js';
import type { ReportTotals, ReportTrends, Trend } from './report.types.js';

const FLAT_BELOW_PERCENT = 5;

export function trendOf(current: Figure, previous: Figure): Trend {
  if (current === null || previous === null)
    return { current, previous, changePercent: null, direction: null };
  // The previous total can be negative. Dividing by its absolute value keeps a rise positive.
  const changePercent =
    current === previous ? 0 : percentOf(current - previous, Math.abs(previous));
  if (changePercent !== null && Math.abs(changePercent) < FLAT_BELOW_PERCENT) {
    return { current, previous, changePercent, direction: 'FLAT' };
  }
  return { current, previous, changePercent, direction: current > previous ? 'UP' : 'DOWN' };
}

export function trendsOf(current: ReportTotals, previous: ReportTotals): ReportTrends {
  const trendIn = (total: keyof ReportTrends): Trend => trendOf(current[total], previous[total]);
  return {
    impressions: trendIn('impressions'),
    reach: trendIn('reach'),
    engagements: trendIn('engagements'),
    clicks: trendIn('clicks'),
    averageEngagementRate: trendIn('averageEngagementRate'),
    averageFollowers: trendIn('averageFollowers'),
    followerGrowth: trendIn('followerGrowth'),
  };
}
