import { Entity } from '@mikro-orm/core';
import { Column, EnumColumn, KeyColumn } from '#shared/database';

export const APPROVAL_POLICIES = ['NONE', 'ANY_REVIEWER', 'ANOTHER_REVIEWER'] as const;
export type ApprovalPolicy = (typeof APPROVAL_POLICIES)[number];

export type CompanySettings = Omit<SettingsEntity, 'companyId'>;

/** These apply to a company that has no row, because it has never changed a setting. */
export const DEFAULT_SETTINGS: CompanySettings = {
  approvalPolicy: 'ANY_REVIEWER',
  maxLatenessMinutes: 120,
  maxRetries: null,
  pausedAt: null,
  restoredAt: null,
  restoredBackupAt: null,
};

@Entity({ schema: 'publishing', tableName: 'settings' })
export class SettingsEntity {
  @KeyColumn() companyId!: string;
  @EnumColumn(APPROVAL_POLICIES) approvalPolicy!: ApprovalPolicy;
  @Column('integer') maxLatenessMinutes!: number;
  @Column('integer', { nullable: true }) maxRetries!: number | null;
  @Column('timestamptz', { nullable: true }) pausedAt!: Date | null;
  /** When Crier was last restored from a backup, and when that backup was taken. */
  @Column('timestamptz', { nullable: true }) restoredAt!: Date | null;
  @Column('timestamptz', { nullable: true }) restoredBackupAt!: Date | null;
}
