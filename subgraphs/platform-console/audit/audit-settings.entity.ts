import { Entity } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

/** The table has exactly one row, which a migration inserts. */
@Entity({ schema: 'console', tableName: 'audit_settings' })
export class AuditSettingsEntity {
  @KeyColumn('boolean') isOnlyRow!: boolean;
  @Column('integer') retentionDays!: number;
}
