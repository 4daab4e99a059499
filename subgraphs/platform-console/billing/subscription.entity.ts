import { Entity } from '@mikro-orm/core';
import { Column, EnumColumn, ForeignKey, KeyColumn } from '#shared/database';
import { CompanyEntity } from '../companies/index.js';
import { PackageEntity } from '../packages/index.js';
import {
  type Subscription,
  SUBSCRIPTION_STATUSES,
  type SubscriptionStatus,
} from './subscription.js';

@Entity({ schema: 'console', tableName: 'subscription' })
export class SubscriptionEntity implements Subscription {
  /** The id that the billing provider gave it. */
  @KeyColumn('text') id!: string;
  /** Null until a report names a company that exists. */
  @ForeignKey(() => CompanyEntity, { nullable: true, onDelete: 'cascade' }) companyId!:
    string | null;
  /** Null until a report names a variant that a package has. */
  @ForeignKey(() => PackageEntity, { nullable: true, onDelete: 'set null' }) packageId!:
    string | null;
  @EnumColumn(SUBSCRIPTION_STATUSES) status!: SubscriptionStatus;
  @Column('timestamptz', { nullable: true }) endsAt!: Date | null;
  /** The time of the last change, by the provider's clock. */
  @Column('timestamptz') changedAt!: Date;
}
