import { Entity, type Opt } from '@mikro-orm/core';
import { Column, EnumColumn, ForeignKey, KeyColumn } from '#shared/database';
import { SegmentEntity } from '../segments/index.js';
import { FLAG_AUDIENCES, FLAG_TYPES, type FlagAudience, type FlagType } from './evaluate-flag.js';

export const FLAG_STATUSES = ['DEVELOPMENT', 'ACTIVE', 'DEPRECATED'] as const;
export type FlagStatus = (typeof FLAG_STATUSES)[number];

@Entity({ schema: 'console', tableName: 'feature_flag' })
export class FlagEntity {
  @KeyColumn('text') id!: string;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @EnumColumn(FLAG_TYPES) type!: FlagType;
  @EnumColumn(FLAG_STATUSES) status!: FlagStatus;
  @Column('boolean') isEnabled!: boolean;
  @EnumColumn(FLAG_AUDIENCES) audience!: FlagAudience;
  /** This is stored as text, because the ORM would read the JSON string "1" back as a number. */
  @Column('text', { nullable: true }) defaultValueJson!: string | null;
  @Column('jsonb') userOverrides!: string[];
  @Column('jsonb') companyOverrides!: string[];
  @Column('integer', { nullable: true }) rolloutPercent!: number | null;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
  @Column('timestamptz') updatedAt: Opt<Date> = new Date();
}

/** Says that a flag targets a segment. */
@Entity({ schema: 'console', tableName: 'flag_segment' })
export class FlagSegmentEntity {
  @ForeignKey(() => FlagEntity, { primary: true, onDelete: 'cascade' }) flagId!: string;
  @ForeignKey(() => SegmentEntity, { primary: true, onDelete: 'cascade' }) segmentId!: string;
}
