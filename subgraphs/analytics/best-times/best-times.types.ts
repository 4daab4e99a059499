import { Field, Float, InputType, Int, ObjectType } from 'type-graphql';
import type { Platform } from '#shared/contracts';
import { PlatformEnum } from '#shared/contracts/graphql';
import { type Figure, FigureField, SimulatedField } from '../figures/index.js';
import { DEFAULT_OPTIONS } from './options.js';

const nullable = true;

@InputType()
export class BestTimesInput {
  @Field(() => PlatformEnum) platform!: Platform;

  @Field(() => String, {
    nullable,
    defaultValue: DEFAULT_OPTIONS.timeZone,
    description: 'The IANA zone of the weekdays and hours.',
  })
  timeZone?: string | null;

  @Field(() => Int, {
    nullable,
    defaultValue: DEFAULT_OPTIONS.minSampleSize,
    description: 'A slot with fewer posts is not ranked. 1 to 1,000,000.',
  })
  minSampleSize?: number | null;

  @Field(() => Int, {
    nullable,
    defaultValue: DEFAULT_OPTIONS.recencyDays,
    description: 'How long a post counts as recent. 0 to 3,660.',
  })
  recencyDays?: number | null;

  @Field(() => Float, {
    nullable,
    defaultValue: DEFAULT_OPTIONS.recencyWeight,
    description: 'What a recent post weighs, where an older one weighs 1. 0.001 to 1,000.',
  })
  recencyWeight?: number | null;
}

@ObjectType({
  description:
    'One hour of the week. `score` and `avgEngagement` are null below the minimum sample size.',
})
export class TimeSlot {
  @Field(() => Int, { description: '0 (Sunday) to 6.' }) dayOfWeek!: number;
  @Field(() => Int, { description: '0 to 23.' }) hour!: number;
  @FigureField('From 0 for the worst ranked slot to 100 for the best.') score!: Figure;
  @FigureField('The weighted mean of likes + 2 × comments + 3 × shares.') avgEngagement!: Figure;
  @Field(() => Int) postCount!: number;
}

@ObjectType({ description: 'Has the fields of QueueSlotInput.' })
export class SuggestedSlot {
  @Field(() => Int, { description: '0 (Sunday) to 6.' }) dayOfWeek!: number;
  @Field(() => String, { description: 'HH:MM.' }) time!: string;
}

@ObjectType()
export class BestTimes {
  @Field(() => PlatformEnum) platform!: Platform;
  @Field(() => String) timeZone!: string;

  @Field(() => [TimeSlot], {
    description: 'The best ten. Of equals, the one with more posts is first, then the earlier.',
  })
  top!: TimeSlot[];

  @Field(() => [TimeSlot], { description: 'All 168, from Sunday 00:00.' }) heatmap!: TimeSlot[];

  @Field(() => [SuggestedSlot], {
    description: '`top`, ready to pass to createQueue as `slots`, with the same `timeZone`.',
  })
  queueSlots!: SuggestedSlot[];

  @Field(() => Int, { description: 'How many posts it rests on.' }) postCount!: number;
  @Field(() => Date) computedAt!: Date;

  @Field(() => Date, { nullable, description: 'When the newest of their figures was collected.' })
  collectedAt!: Date | null;

  @SimulatedField() isSimulated!: boolean;
}
