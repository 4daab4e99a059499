import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { UNLIMITED } from '#shared/contracts';
import { Package } from '../../packages/index.js';
import { EntitlementFeature } from '../features/feature.types.js';

@ObjectType({ description: 'What one package gives of one feature.' })
export class PlanEntitlement {
  @Field(() => Package) package!: Package;
  @Field(() => EntitlementFeature) feature!: EntitlementFeature;
  @Field(() => Boolean) enabled!: boolean;
  @Field(() => Int, { description: '-1 is unlimited.' }) value!: number;
  @Field(() => Int, {
    description:
      "The limit in effect, after the package's maxUsers and maxAiPosts. 0 if not enabled.",
  })
  limit!: number;
  @Field(() => Boolean, { description: "False where the feature's defaults apply." })
  isSet!: boolean;
}

@ObjectType()
class PlanMatrixRow {
  @Field(() => EntitlementFeature) feature!: EntitlementFeature;
  @Field(() => [PlanEntitlement], { description: "In the order of the matrix's packages." })
  entitlements!: PlanEntitlement[];
}

@ObjectType({ description: 'Every package against every feature.' })
export class PlanMatrix {
  @Field(() => [Package], { description: 'By price.' }) packages!: Package[];
  @Field(() => [PlanMatrixRow], { description: 'By category, then id.' }) rows!: PlanMatrixRow[];
}

@ObjectType({ description: 'Replaces what its package gives one company of one feature.' })
export class EntitlementOverride {
  @Field(() => ID) id!: string;
  @Field(() => EntitlementFeature) feature!: EntitlementFeature;
  @Field(() => Boolean) enabled!: boolean;
  @Field(() => Int, { description: '-1 is unlimited.' }) value!: number;
  @Field(() => Date, { nullable: true, description: 'From then on, the package applies again.' })
  expiresAt!: Date | null;
}

@InputType()
abstract class GrantFields {
  @Field(() => ID) featureId!: string;
  @Field(() => Boolean) enabled!: boolean;
  @Field(() => Int, { nullable: true, defaultValue: UNLIMITED, description: '-1 is unlimited.' })
  value?: number | null;
}

@InputType()
export class SetPlanEntitlementInput extends GrantFields {
  @Field(() => ID) packageId!: string;
}

@InputType()
export class SetEntitlementOverrideInput extends GrantFields {
  @Field(() => ID) companyId!: string;
  @Field(() => Date, {
    nullable: true,
    description: 'In the future. Without it, it never expires.',
  })
  expiresAt?: Date | null;
}
