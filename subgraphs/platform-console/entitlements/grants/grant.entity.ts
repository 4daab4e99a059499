import { Entity, type Opt, type Ref } from '@mikro-orm/core';
import { Column, ForeignKey, KeyColumn, newId, Related } from '#shared/database';
import { CompanyEntity } from '../../companies/index.js';
import { PackageEntity } from '../../packages/index.js';
import { FeatureEntity } from '../features/feature.entity.js';

@Entity({ schema: 'console', tableName: 'plan_entitlement' })
export class PackageEntitlementEntity {
  @KeyColumn() id: Opt<string> = newId();
  @ForeignKey(() => PackageEntity, { onDelete: 'cascade' }) packageId!: string;
  @ForeignKey(() => FeatureEntity, { onDelete: 'cascade' }) featureId!: string;
  @Column('boolean') enabled!: boolean;
  @Column('integer') value!: number;
}

@Entity({ schema: 'console', tableName: 'entitlement_override' })
export class OverrideEntity {
  @KeyColumn() id: Opt<string> = newId();
  @ForeignKey(() => CompanyEntity, { onDelete: 'cascade' }) companyId!: string;
  @ForeignKey(() => FeatureEntity, { onDelete: 'cascade' }) featureId!: string;
  @Related(() => FeatureEntity) readonly feature!: Opt<Ref<FeatureEntity>>;
  @Column('boolean') enabled!: boolean;
  @Column('integer') value!: number;
  @Column('timestamptz', { nullable: true }) expiresAt!: Date | null;
}
