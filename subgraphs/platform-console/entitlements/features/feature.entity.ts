import { Entity } from '@mikro-orm/core';
import { Column, EnumColumn, KeyColumn } from '#shared/database';
import { ENTITLEMENT_TYPES, type EntitlementType } from '../entitlement.js';

@Entity({ schema: 'console', tableName: 'entitlement_feature' })
export class FeatureEntity {
  @KeyColumn('text') id!: string;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('text', { nullable: true }) category!: string | null;
  @EnumColumn(ENTITLEMENT_TYPES) type!: EntitlementType;
  @Column('boolean') defaultEnabled!: boolean;
  @Column('integer', { nullable: true }) defaultValue!: number | null;
}
