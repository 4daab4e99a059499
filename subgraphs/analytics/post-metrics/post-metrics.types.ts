import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { enumType, KeyedById } from '#shared/graphql';
import { CollectedActivity, SimulatedField } from '../figures/index.js';
import { type Occasion, OCCASIONS } from './snapshots/snapshot.entity.js';

// Publishing owns these two types. Analytics adds fields to them, and needs only their ids.

@KeyedById()
@ObjectType()
export class Post {
  @Field(() => ID) id!: string;
}

@KeyedById()
@ObjectType()
export class Delivery {
  @Field(() => ID) id!: string;
}

const OccasionEnum = enumType('SnapshotOccasion', OCCASIONS, {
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
}

@ObjectType({
  description:
    "The median reach of a channel's latest 20 posts that are a day old. Impressions stand in where a post has no reach.",
})
export class ReachEstimate {
  @Field(() => Float) reach!: number;
  @Field(() => Int, { description: 'How many posts it rests on.' }) postCount!: number;
  @Field(() => Date, { description: 'When the newest of their figures was collected.' })
  collectedAt!: Date;
  @SimulatedField() isSimulated!: boolean;
}
