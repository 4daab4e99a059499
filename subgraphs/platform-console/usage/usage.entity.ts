import { Entity } from '@mikro-orm/core';
import { Column, ForeignKey, KeyColumn } from '#shared/database';
import { CompanyEntity } from '../companies/index.js';
import { FeatureEntity } from '../entitlements/index.js';

const CASCADING_KEY = { primary: true, onDelete: 'cascade' } as const;

/** A meter: how much of one feature a company has used in one UTC month. */
@Entity({ schema: 'console', tableName: 'monthly_usage' })
export class MonthlyUsageEntity {
  @ForeignKey(() => CompanyEntity, CASCADING_KEY) companyId!: string;
  /** The first day of the month. */
  @KeyColumn('date') month!: string;
  @ForeignKey(() => FeatureEntity, CASCADING_KEY) featureId!: string;
  @Column('integer') used!: number;
}

/**
 * One use that came with an idempotency key. It is kept so that Crier can recognise a repeat, or
 * undo it.
 */
@Entity({ schema: 'console', tableName: 'consumption' })
export class ConsumptionEntity {
  @ForeignKey(() => CompanyEntity, CASCADING_KEY) companyId!: string;
  @ForeignKey(() => FeatureEntity, CASCADING_KEY) featureId!: string;
  @KeyColumn('text') idempotencyKey!: string;
  /** The first day of the month that it was counted in. */
  @Column('date') month!: string;
  @Column('integer') amount!: number;
}
