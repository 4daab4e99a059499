import { type Figure, percentOf, sumOf } from '../figures/index.js';
import {
  type PlatformReport,
  REPORT_METRICS,
  type ReportMetric,
  type ReportTotals,
} from './report.types.js';

export type PlatformTotals = Pick<PlatformReport, 'platform' | 'totals' | 'isSimulated'>;

const TOTAL_OF: Record<ReportMetric, keyof ReportTotals> = {
  ENGAGEMENTS: 'engagements',
  IMPRESSIONS: 'impressions',
  REACH: 'reach',
  CLICKS: 'clicks',
  ENGAGEMENT_RATE: 'averageEngagementRate',
  FOLLOWERS: 'averageFollowers',
  FOLLOWER_GROWTH: 'followerGrowth',
  GROWTH_RATE: 'growthRatePercent',
};

export function comparePlatforms(
  platforms: PlatformTotals[],
  overall: ReportTotals,
  rankBy: ReportMetric,
): PlatformReport[] {
  // The shares of followers do not use the overall mean. Each platform may have figures for
  // different days, so shares of that mean would not add up to 100.
  const followers = sumOf(platforms.map(({ totals }) => totals.averageFollowers));
  const reports = platforms.map((own) => {
    const shareOf = (total: keyof ReportTotals): Figure =>
      percentOf(own.totals[total], overall[total]);
    const rankIn = (metric: ReportMetric): number =>
      1 + platforms.filter((other) => figureIn(other, metric) > figureIn(own, metric)).length;
    return {
      ...own,
      rank: rankIn(rankBy),
      impressionSharePercent: shareOf('impressions'),
      reachSharePercent: shareOf('reach'),
      engagementSharePercent: shareOf('engagements'),
      clickSharePercent: shareOf('clicks'),
      followerSharePercent: percentOf(own.totals.averageFollowers, followers),
      followerGrowthSharePercent: shareOf('followerGrowth'),
      strengths: REPORT_METRICS.filter(
        (metric) => figureIn(own, metric) > 0 && rankIn(metric) === 1,
      ),
    };
  });
  return reports.sort(
    (one, other) => one.rank - other.rank || one.platform.localeCompare(other.platform),
  );
}

function figureIn({ totals }: PlatformTotals, metric: ReportMetric): number {
  return totals[TOTAL_OF[metric]] ?? -Infinity;
}
