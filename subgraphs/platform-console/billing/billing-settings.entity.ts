import { Entity } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

/** The id of the table's only row, which a migration inserts. */
export const BILLING = 'billing';

@Entity({ schema: 'console', tableName: 'billing_settings' })
export class BillingSettingsEntity {
  @KeyColumn('text') id!: string;
  @Column('text', { nullable: true }) sealedSigningSecret!: string | null;
  @Column('text', { nullable: true }) storeId!: string | null;
  @Column('boolean') acceptsTestMode!: boolean;
}
