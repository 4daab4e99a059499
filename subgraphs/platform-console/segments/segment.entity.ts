import { Entity, type Opt } from '@mikro-orm/core';
import { Column, EnumColumn, KeyColumn, newId } from '#shared/database';
import { RULE_COMBINATORS, type RuleCombinator } from './match-segment.js';
import type { Rule } from './rules.js';

@Entity({ schema: 'console', tableName: 'segment' })
export class SegmentEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('text') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('boolean') isActive!: boolean;
  @Column('jsonb') userIds!: string[];
  @Column('jsonb') companyIds!: string[];
  @Column('jsonb') excludeUserIds!: string[];
  @Column('jsonb') excludeCompanyIds!: string[];
  @Column('jsonb') rules!: Rule[];
  @EnumColumn(RULE_COMBINATORS) ruleOperator!: RuleCombinator;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
  @Column('timestamptz') updatedAt: Opt<Date> = new Date();
}
