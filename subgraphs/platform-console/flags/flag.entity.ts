import { Entity, type Opt } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';
import type { FlagAudience, FlagType } from './evaluate-flag.js';

export const FLAG_STATUSES = ['DEVELOPMENT', 'ACTIVE', 'DEPRECATED'] as const;
export type FlagStatus = (typeof FLAG_STATUSES)[number];

@Entity({ schema: 'console', tableName: 'feature_flag' })
export class FlagEntity {
  @KeyColumn('text') id!: string;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('text') type!: FlagType;
  @Column('text') status!: FlagStatus;
  @Column('boolean') isEnabled!: boolean;
  @Column('text') audience!: FlagAudience;
  /** Text, because the ORM would read the JSON string "1" back as a number. */
  @Column('text', { nullable: true }) defaultValueJson!: string | null;
  @Column('jsonb') userOverrides!: string[];
  @Column('jsonb') companyOverrides!: string[];
  @Column('integer', { nullable: true }) rolloutPercent!: number | null;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
  @Column('timestamptz') updatedAt: Opt<Date> = new Date();
}
