import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType, enumType } from '#shared/graphql';
import { ENTITLEMENT_TYPES, type EntitlementType } from '../entitlement.js';

const EntitlementTypeEnum = enumType('EntitlementType', ENTITLEMENT_TYPES, {
  meanings: {
    BOOLEAN: 'Included or not. Values are ignored.',
    NUMBER: 'Included up to a limit, or without one for -1.',
  },
});

@ObjectType({ description: 'Something that a package can include.' })
export class EntitlementFeature {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => String, { nullable: true }) category!: string | null;
  @Field(() => EntitlementTypeEnum) type!: EntitlementType;
  @Field(() => Boolean, { description: 'Applies to each package without a plan entitlement.' })
  defaultEnabled!: boolean;
  @Field(() => Int, { nullable: true, description: 'Applies likewise. Null or -1 is unlimited.' })
  defaultValue!: number | null;
}

export const EntitlementFeatureConnection = connectionType(
  'EntitlementFeature',
  () => EntitlementFeature,
);

@InputType()
abstract class FeatureFields {
  @Field(() => String, { nullable: true }) description?: string | null;
  @Field(() => String, { nullable: true }) category?: string | null;
  @Field(() => Int, { nullable: true }) defaultValue?: number | null;
}

@InputType()
export class CreateEntitlementFeatureInput extends FeatureFields {
  @Field(() => ID, { description: 'Up to 100 letters, digits and _ . : ~ -. It cannot change.' })
  id!: string;
  @Field(() => String) name!: string;
  @Field(() => EntitlementTypeEnum, { description: 'It cannot change.' }) type!: EntitlementType;
  @Field(() => Boolean, { nullable: true, defaultValue: false }) defaultEnabled?: boolean | null;
}

@InputType({ description: 'What is left out stays.' })
export class UpdateEntitlementFeatureInput extends FeatureFields {
  @Field(() => String, { nullable: true }) name?: string | null;
  @Field(() => Boolean, { nullable: true }) defaultEnabled?: boolean | null;
}
