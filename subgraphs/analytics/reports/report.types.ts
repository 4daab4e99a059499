import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { Platform } from '#shared/contracts';
import { PlatformEnum } from '#shared/contracts/graphql';
import { DateScalar, enumType } from '#shared/graphql';
import { type Figure, FigureField, SimulatedField } from '../figures/index.js';

const nullable = true;

export const REPORT_METRICS = [
  'ENGAGEMENTS',
  'IMPRESSIONS',
  'REACH',
  'CLICKS',
  'ENGAGEMENT_RATE',
  'FOLLOWERS',
  'FOLLOWER_GROWTH',
  'GROWTH_RATE',
] as const;
export type ReportMetric = (typeof REPORT_METRICS)[number];

const ReportMetricEnum = enumType('ReportMetric', REPORT_METRICS, {
  description: 'A total that platforms are compared by.',
  meanings: { ENGAGEMENT_RATE: '`averageEngagementRate`.', FOLLOWERS: '`averageFollowers`.' },
});

const TREND_DIRECTIONS = ['UP', 'DOWN', 'FLAT'] as const;
export type TrendDirection = (typeof TREND_DIRECTIONS)[number];

const TrendDirectionEnum = enumType('TrendDirection', TREND_DIRECTIONS, {
  meanings: { FLAT: 'Under 5% either way.' },
});

@InputType({ description: 'UTC days, both included, and at most 3,660 of them.' })
export class ReportInput {
  @Field(() => DateScalar) from!: string;
  @Field(() => DateScalar) to!: string;

  @Field(() => [ID], { nullable, description: '1 to 200. Default: all, disconnected ones too.' })
  channelIds?: string[] | null;

  @Field(() => ReportMetricEnum, {
    nullable,
    defaultValue: 'ENGAGEMENTS',
    description: 'What `platforms` is ranked by.',
  })
  rankBy?: ReportMetric | null;
}

@ObjectType({ description: 'Unrounded. A figure is null if no day has it.' })
export class ReportTotals {
  @FigureField() impressions!: Figure;
  @FigureField("The sum of each day's reach, so a person may count more than once.") reach!: Figure;
  @FigureField() engagements!: Figure;
  @FigureField() clicks!: Figure;
  @FigureField('engagements / impressions × 100, of the whole range.') engagementRate!: Figure;
  @FigureField("The mean of the days' rates, each from that day's sums.")
  averageEngagementRate!: Figure;
  @FigureField("The mean of the days' sums.") averageFollowers!: Figure;
  @FigureField("Each channel's last count less its first, summed.") followerGrowth!: Figure;
  @FigureField('followerGrowth / the days in the range.') averageDailyGrowth!: Figure;
  @FigureField('followerGrowth / the sum of the first counts × 100. Null from 0.')
  growthRatePercent!: Figure;
}

@ObjectType({ description: 'A total against that of the preceding range of equal length.' })
export class Trend {
  @FigureField() current!: Figure;
  @FigureField() previous!: Figure;
  @FigureField('Null if either is missing, or for a change from 0.') changePercent!: Figure;

  @Field(() => TrendDirectionEnum, { nullable, description: 'Null if either is missing.' })
  direction!: TrendDirection | null;
}

@ObjectType()
export class ReportTrends {
  @Field(() => Trend) impressions!: Trend;
  @Field(() => Trend) reach!: Trend;
  @Field(() => Trend) engagements!: Trend;
  @Field(() => Trend) clicks!: Trend;
  @Field(() => Trend) averageEngagementRate!: Trend;
  @Field(() => Trend) averageFollowers!: Trend;
  @Field(() => Trend) followerGrowth!: Trend;
}

@ObjectType({
  description: "One platform's part of a report. A share is of the report's own total.",
})
export class PlatformReport {
  @Field(() => PlatformEnum) platform!: Platform;

  @Field(() => Int, {
    description: 'From 1. Equals share a rank, and one without the figure is last.',
  })
  rank!: number;

  @Field(() => ReportTotals) totals!: ReportTotals;
  @FigureField() impressionSharePercent!: Figure;
  @FigureField() reachSharePercent!: Figure;
  @FigureField() engagementSharePercent!: Figure;
  @FigureField() clickSharePercent!: Figure;
  @FigureField("Of the sum of the platforms' `averageFollowers`.") followerSharePercent!: Figure;
  @FigureField() followerGrowthSharePercent!: Figure;

  @Field(() => [ReportMetricEnum], {
    description: 'The totals in which it is above 0, and no other platform is ahead.',
  })
  strengths!: ReportMetric[];

  @SimulatedField() isSimulated!: boolean;
}

@ObjectType({ description: "One day's sums over a report's channels." })
export class ReportDay {
  @Field(() => DateScalar) date!: string;
  @FigureField() followers!: Figure;
  @FigureField() impressions!: Figure;
  @FigureField() reach!: Figure;
  @FigureField() engagements!: Figure;
  @FigureField() clicks!: Figure;
  @FigureField('engagements / impressions × 100.') engagementRate!: Figure;
}

@ObjectType()
export class Report {
  @Field(() => DateScalar) from!: string;
  @Field(() => DateScalar) to!: string;
  @Field(() => ReportTotals) totals!: ReportTotals;
  @Field(() => ReportTrends) trends!: ReportTrends;

  @Field(() => [PlatformReport], { description: 'Those with a day in the range, by rank.' })
  platforms!: PlatformReport[];

  @Field(() => Date, { nullable, description: 'When the newest of its days was collected.' })
  collectedAt!: Date | null;

  @SimulatedField() isSimulated!: boolean;
}
