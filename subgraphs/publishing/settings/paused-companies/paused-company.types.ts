import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionType } from '#shared/graphql';

@ObjectType({ description: 'A company whose publishing is paused, as an operator sees it.' })
export class PausedCompany {
  @Field(() => ID, { description: "The company's id." }) id!: string;
  @Field(() => String) name!: string;
  @Field(() => Date) pausedAt!: Date;

  @Field(() => Boolean, { description: 'False if the company paused its publishing itself.' })
  isPausedByRestore!: boolean;
}

export const PausedCompanyConnection = connectionType('PausedCompany', () => PausedCompany);

@ObjectType()
export class BulkResume {
  @Field(() => Int) resumedCount!: number;

  @Field(() => Boolean, {
    description: 'Whether more companies wait. Call again for the next 500.',
  })
  hasMore!: boolean;
}
