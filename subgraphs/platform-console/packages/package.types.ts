import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType, enumType } from '#shared/graphql';
import { BILLING_INTERVALS, type BillingInterval } from './package.entity.js';

const BillingIntervalEnum = enumType('BillingInterval', BILLING_INTERVALS);

@ObjectType({ description: 'What a company is on. Money is a decimal string; -1 is unlimited.' })
export class Package {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => String) price!: string;
  @Field(() => BillingIntervalEnum) interval!: BillingInterval;
  @Field(() => String, { description: 'An ISO 4217 code.' }) currency!: string;
  @Field(() => Int, { description: 'Members and open invitations.' }) maxUsers!: number;
  @Field(() => Int, { description: 'Calls of draftPost in a UTC month.' }) maxAiPosts!: number;
  @Field(() => [String], { description: 'Lines for a price list. They grant nothing.' })
  displayFeatures!: string[];
  @Field(() => String, { nullable: true }) salePrice!: string | null;
  @Field(() => Date, { nullable: true }) saleStartsAt!: Date | null;
  @Field(() => Date, { nullable: true }) saleEndsAt!: Date | null;
  @Field(() => Boolean, {
    description: 'Whether it is on offer. Its companies keep it either way.',
  })
  isActive!: boolean;
  @Field(() => Boolean) isPopular!: boolean;
  @Field(() => Boolean, { description: 'Whether new companies start on it.' }) isDefault!: boolean;
  @Field(() => Date) createdAt!: Date;
  @Field(() => Date) updatedAt!: Date;
  variantId!: string | null;
}

export const PackageConnection = connectionType('Package', () => Package);

@InputType()
abstract class PackageFields {
  @Field(() => String, { nullable: true }) description?: string | null;
  @Field(() => BillingIntervalEnum, { nullable: true }) interval?: BillingInterval | null;
  @Field(() => String, { nullable: true }) currency?: string | null;
  @Field(() => [String], { nullable: true, description: 'At most 50, of 200 characters each.' })
  displayFeatures?: string[] | null;
  @Field(() => String, { nullable: true, description: "The billing provider's id for it. Unique." })
  variantId?: string | null;
  @Field(() => String, { nullable: true, description: 'Below the price. Null ends the sale.' })
  salePrice?: string | null;
  @Field(() => Date, { nullable: true }) saleStartsAt?: Date | null;
  @Field(() => Date, { nullable: true }) saleEndsAt?: Date | null;
  @Field(() => Boolean, { nullable: true }) isActive?: boolean | null;
  @Field(() => Boolean, { nullable: true }) isPopular?: boolean | null;
}

@InputType({ description: 'By default a package is active, and priced in USD by the month.' })
export class CreatePackageInput extends PackageFields {
  @Field(() => String, { description: 'Unique, in any letter case.' }) name!: string;
  @Field(() => String, { nullable: true, defaultValue: '0.00' }) price?: string | null;
  @Field(() => Int, { nullable: true, defaultValue: 1 }) maxUsers?: number | null;
  @Field(() => Int, { nullable: true, defaultValue: 50 }) maxAiPosts?: number | null;
}

@InputType({ description: 'What is left out stays.' })
export class UpdatePackageInput extends PackageFields {
  @Field(() => String, { nullable: true, description: 'Rules on `tier` are not renamed with it.' })
  name?: string | null;
  @Field(() => String, { nullable: true }) price?: string | null;
  @Field(() => Int, { nullable: true }) maxUsers?: number | null;
  @Field(() => Int, { nullable: true }) maxAiPosts?: number | null;
}
