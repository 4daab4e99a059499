import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { connectionType, enumType } from '#shared/graphql';
import { RULE_COMBINATORS, type RuleCombinator } from './match-segment.js';
import { RULE_OPERATORS, type RuleOperator } from './rules.js';

const RuleCombinatorEnum = enumType('RuleCombinator', RULE_COMBINATORS);
const RuleOperatorEnum = enumType('RuleOperator', RULE_OPERATORS, {
  description: 'A missing attribute fails all but NOT_IN. NUM_, DATE_ and SEMVER_ take one value.',
});

@ObjectType()
class SegmentRule {
  @Field(() => String) attribute!: string;
  @Field(() => RuleOperatorEnum) operator!: RuleOperator;
  @Field(() => [String]) values!: string[];
  @Field(() => Boolean) inverted!: boolean;
  @Field(() => Boolean) caseInsensitive!: boolean;
}

@ObjectType({
  description: 'A group that flags can target. Exclusion wins; then inclusion; then the rules.',
})
export class Segment {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => Boolean, { description: 'An inactive one matches nobody, and keeps its links.' })
  isActive!: boolean;
  @Field(() => [ID]) userIds!: string[];
  @Field(() => [ID]) companyIds!: string[];
  @Field(() => [ID]) excludeUserIds!: string[];
  @Field(() => [ID]) excludeCompanyIds!: string[];
  @Field(() => [SegmentRule], { description: 'No rules match nobody.' }) rules!: SegmentRule[];
  @Field(() => RuleCombinatorEnum) ruleOperator!: RuleCombinator;
  @Field(() => Date) createdAt!: Date;
  @Field(() => Date) updatedAt!: Date;
}

export const SegmentConnection = connectionType('Segment', () => Segment);

@InputType()
class SegmentRuleInput {
  @Field(() => String, {
    description: "userId, companyId, email, tier (the package's name), currentTime, or your own.",
  })
  attribute!: string;
  @Field(() => RuleOperatorEnum) operator!: RuleOperator;
  @Field(() => [String], { description: 'At most 1,000.' }) values!: string[];
  @Field(() => Boolean, { nullable: true, defaultValue: false, description: 'Negates the result.' })
  inverted?: boolean | null;
  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'For the STR_ operators only.',
  })
  caseInsensitive?: boolean | null;
}

@InputType()
abstract class SegmentFields {
  @Field(() => String, { nullable: true }) description?: string | null;
  @Field(() => Boolean, { nullable: true }) isActive?: boolean | null;
  @Field(() => [ID], { nullable: true }) userIds?: string[] | null;
  @Field(() => [ID], { nullable: true }) companyIds?: string[] | null;
  @Field(() => [ID], { nullable: true }) excludeUserIds?: string[] | null;
  @Field(() => [ID], { nullable: true }) excludeCompanyIds?: string[] | null;
  @Field(() => [SegmentRuleInput], { nullable: true, description: 'At most 50.' })
  rules?: SegmentRuleInput[] | null;
}

@InputType({ description: 'A new segment is active. Each list holds at most 25,000 ids.' })
export class CreateSegmentInput extends SegmentFields {
  @Field(() => String, { description: 'Unique, in any letter case.' }) name!: string;
  @Field(() => RuleCombinatorEnum, { nullable: true, defaultValue: 'OR' })
  ruleOperator?: RuleCombinator | null;
}

@InputType({ description: 'What is left out stays. A list replaces the stored one.' })
export class UpdateSegmentInput extends SegmentFields {
  @Field(() => String, { nullable: true }) name?: string | null;
  @Field(() => RuleCombinatorEnum, { nullable: true }) ruleOperator?: RuleCombinator | null;
}
