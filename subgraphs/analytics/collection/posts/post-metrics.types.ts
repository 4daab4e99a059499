import { Field, ObjectType } from 'type-graphql';
import { enumType } from '#shared/graphql';
import { CollectedActivity, Delivery } from '../../common.types.js';

export const SCHEDULED_OCCASIONS = ['AFTER_1_HOUR', 'AFTER_24_HOURS', 'AFTER_7_DAYS'] as const;
export type ScheduledOccasion = (typeof SCHEDULED_OCCASIONS)[number];
export type Occasion = ScheduledOccasion | 'ON_DEMAND';

const OccasionEnum = enumType('SnapshotOccasion', [...SCHEDULED_OCCASIONS, 'ON_DEMAND'], {
  description: 'Why a snapshot was taken. The times count from publishing.',
  meanings: { ON_DEMAND: 'By syncPostMetrics or a backfill.' },
});

@ObjectType({
  description: 'Counts since publishing. Null means that the platform gave no figure.',
})
export class PostMetrics extends CollectedActivity {}

@ObjectType({ description: 'What a platform said of one delivery at one time.' })
export class MetricsSnapshot extends CollectedActivity {
  @Field(() => OccasionEnum) occasion!: Occasion;
  @Field(() => Delivery) delivery!: Delivery;
}
