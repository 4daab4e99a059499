import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';

@ObjectType({ description: '`limit` and `remaining` are -1 when unlimited.' })
export class EntitlementCheck {
  @Field(() => Boolean, { description: 'Whether the amount is available now.' }) allowed!: boolean;
  @Field(() => ID) feature!: string;
  @Field(() => Int) used!: number;
  @Field(() => Int, { description: '0 where the caller lacks the feature.' }) limit!: number;
  @Field(() => Int) remaining!: number;
}

@InputType()
export class ConsumeEntitlementInput {
  @Field(() => ID) feature!: string;
  @Field(() => Int, { nullable: true, defaultValue: 1, description: '1 to 1,000,000.' })
  amount?: number | null;
  @Field(() => String, {
    nullable: true,
    description: 'A repeat in this month or the next consumes nothing. At most 255 characters.',
  })
  idempotencyKey?: string | null;
}

@InputType()
export class ReleaseEntitlementInput {
  @Field(() => ID) companyId!: string;
  @Field(() => ID) feature!: string;
  @Field(() => String, { description: 'The one that it was consumed with.' })
  idempotencyKey!: string;
}
