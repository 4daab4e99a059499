import { Entity, type Opt } from '@mikro-orm/core';
import { Column, EnumColumn, KeyColumn, newId } from '#shared/database';

export const BILLING_INTERVALS = ['MONTH', 'YEAR'] as const;
export type BillingInterval = (typeof BILLING_INTERVALS)[number];

const MONEY = { precision: 12, scale: 2 };

@Entity({ schema: 'console', tableName: 'package' })
export class PackageEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('text') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('numeric', MONEY) price!: string;
  @EnumColumn(BILLING_INTERVALS) interval!: BillingInterval;
  @Column('text') currency!: string;
  @Column('integer') maxUsers!: number;
  @Column('integer') maxAiPosts!: number;
  @Column('jsonb') displayFeatures!: string[];
  @Column('text', { nullable: true }) variantId!: string | null;
  @Column('numeric', { ...MONEY, nullable: true }) salePrice!: string | null;
  @Column('timestamptz', { nullable: true }) saleStartsAt!: Date | null;
  @Column('timestamptz', { nullable: true }) saleEndsAt!: Date | null;
  @Column('boolean') isActive!: boolean;
  @Column('boolean') isPopular!: boolean;
  @Column('boolean') isDefault: Opt<boolean> = false;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
  @Column('timestamptz') updatedAt: Opt<Date> = new Date();
}
