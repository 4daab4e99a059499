import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType, DateScalar, enumType } from '#shared/graphql';
import { BACKFILL_STATUSES, type BackfillStatus } from './backfill.entity.js';

const nullable = true;

const BackfillStatusEnum = enumType('BackfillStatus', BACKFILL_STATUSES, {
  meanings: {
    WAITING: 'Put off until `resumesAt`, by a rate limit, an outage or a post that goes first.',
    FAILED: 'It stopped for the reason in `failure`. What it had fetched is kept.',
  },
});

@ObjectType({
  description: "A fetch of one channel's past days, and of the posts that Crier published on them.",
})
export class Backfill {
  @Field(() => ID) id!: string;
  @Field(() => BackfillStatusEnum) status!: BackfillStatus;
  @Field(() => Int) daysDone!: number;
  @Field(() => Int) postCount!: number;
  @Field(() => Int) postsDone!: number;
  @Field(() => Date, { nullable }) resumesAt!: Date | null;
  @Field(() => [String], { description: 'The first 50 things that it could not fetch.' })
  warnings!: string[];
  @Field(() => String, { nullable }) failure!: string | null;
  @Field(() => Date) createdAt!: Date;
  @Field(() => Date, { nullable }) endedAt!: Date | null;
}

export const BackfillConnection = connectionType('Backfill', () => Backfill);

@InputType({ description: 'At most 366 days, both included. Most platforms keep 90.' })
export class BackfillAnalyticsInput {
  @Field(() => ID) channelId!: string;
  @Field(() => DateScalar) from!: string;
  @Field(() => DateScalar, { description: 'Yesterday at the latest.' }) to!: string;
}
