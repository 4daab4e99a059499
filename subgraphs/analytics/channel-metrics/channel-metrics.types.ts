import { ArgsType, Field, ObjectType } from 'type-graphql';
import { DateScalar, JsonScalar } from '#shared/graphql';
import { CollectedActivity, type Figure, FigureField } from '../figures/index.js';

const nullable = true;

@ObjectType({
  description: 'One channel on one UTC day. Null means that the platform gave no figure.',
})
export class AccountDay extends CollectedActivity {
  @Field(() => DateScalar) date!: string;
  @FigureField() followers!: Figure;
  @FigureField('Against the day before. Null if that day has no count.') followerChange!: Figure;
  @FigureField() following!: Figure;

  @Field(() => JsonScalar, { description: 'What only this platform has, such as watch time.' })
  platformMetrics!: Record<string, Figure>;
}

@ArgsType()
export class DailyMetricsArgs {
  @Field(() => DateScalar, { nullable, description: 'Default: 29 days before `to`.' }) from?:
    string | null;
  @Field(() => DateScalar, { nullable, description: 'Included. Default: yesterday.' }) to?:
    string | null;
}

@ObjectType({ description: 'How the daily run last went for a channel.' })
export class DailyCollection {
  @Field(() => DateScalar, { nullable, description: 'The last day of its last complete run.' })
  collectedThrough!: string | null;

  @Field(() => Date) lastRunAt!: Date;

  @Field(() => Date, { nullable, description: 'Set while the run waits, as for a rate limit.' })
  resumesAt!: Date | null;

  @Field(() => [String], { description: 'Why days are missing.' }) warnings!: string[];
}
