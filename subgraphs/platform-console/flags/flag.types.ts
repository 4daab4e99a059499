import { ArgsType, Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType, enumType, JsonScalar } from '#shared/graphql';
import { SearchArgs } from '../catalog-editing/index.js';
import { FLAG_AUDIENCES, FLAG_TYPES, type FlagAudience, type FlagType } from './evaluate-flag.js';
import { FLAG_STATUSES, type FlagStatus } from './flag.entity.js';

const FlagAudienceEnum = enumType('FlagAudience', FLAG_AUDIENCES, {
  meanings: { TARGETED: 'Only those whom an override, a segment or the rollout reaches.' },
});
const FlagTypeEnum = enumType('FlagType', FLAG_TYPES, {
  meanings: { BOOLEAN: 'Its value is whether it passes.', JSON: 'Its value is an object.' },
});
const FlagStatusEnum = enumType('FlagStatus', FLAG_STATUSES, {
  description: 'A label for people. It has no effect on evaluation.',
});

@ObjectType()
export class FeatureFlag {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => FlagTypeEnum) type!: FlagType;
  @Field(() => FlagStatusEnum) status!: FlagStatus;
  @Field(() => Boolean, { description: 'A disabled flag denies, whatever its overrides say.' })
  isEnabled!: boolean;
  @Field(() => FlagAudienceEnum) audience!: FlagAudience;
  @Field(() => JsonScalar, {
    nullable: true,
    description: 'What OFREP serves to those who pass. Null for a BOOLEAN flag.',
  })
  defaultValue!: unknown;
  @Field(() => [String], { description: 'User ids, and email addresses in any letter case.' })
  userOverrides!: string[];
  @Field(() => [ID]) companyOverrides!: string[];
  @Field(() => Int, { nullable: true, description: 'The share of users that passes, 0 to 100.' })
  rolloutPercent!: number | null;
  @Field(() => Date) createdAt!: Date;
  @Field(() => Date) updatedAt!: Date;
  segmentIds!: string[];
}

export const FeatureFlagConnection = connectionType('FeatureFlag', () => FeatureFlag);

@ArgsType()
export class FlagSearchArgs extends SearchArgs {
  @Field(() => FlagStatusEnum, { nullable: true }) status?: FlagStatus | null;
  @Field(() => ID, { nullable: true, description: 'Only flags that this segment is attached to.' })
  segmentId?: string | null;
}

@InputType()
export abstract class FlagFields {
  @Field(() => String, { nullable: true }) description?: string | null;
  @Field(() => FlagTypeEnum, { nullable: true }) type?: FlagType | null;
  @Field(() => FlagStatusEnum, { nullable: true }) status?: FlagStatus | null;
  @Field(() => FlagAudienceEnum, {
    nullable: true,
    description: 'Without it, giving a segment, an override or a rollout makes the flag TARGETED.',
  })
  audience?: FlagAudience | null;
  @Field(() => JsonScalar, {
    nullable: true,
    description: "Of the flag's type, and at most 10,000 characters as JSON. Not for BOOLEAN.",
  })
  defaultValue?: unknown;
  @Field(() => [ID], { nullable: true, description: 'At most 100.' }) segmentIds?: string[] | null;
  @Field(() => [String], { nullable: true, description: 'At most 25,000 ids and email addresses.' })
  userOverrides?: string[] | null;
  @Field(() => [ID], { nullable: true, description: 'At most 25,000.' })
  companyOverrides?: string[] | null;
  @Field(() => Int, { nullable: true, description: '0 to 100, or null for no rollout.' })
  rolloutPercent?: number | null;
}

@InputType({ description: 'By default a flag is BOOLEAN, in DEVELOPMENT, and for EVERYONE.' })
export class CreateFeatureFlagInput extends FlagFields {
  @Field(() => ID, { description: 'Up to 100 letters, digits and _ . : ~ -. It cannot change.' })
  id!: string;
  @Field(() => String) name!: string;
  @Field(() => Boolean, { nullable: true, defaultValue: false }) isEnabled?: boolean | null;
}

@InputType({ description: 'What is left out stays. A list replaces the stored one.' })
export class UpdateFeatureFlagInput extends FlagFields {
  @Field(() => String, { nullable: true }) name?: string | null;
  @Field(() => Boolean, { nullable: true }) isEnabled?: boolean | null;
}
