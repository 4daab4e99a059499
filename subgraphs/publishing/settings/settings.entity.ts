import { Entity } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

export const APPROVAL_POLICIES = ['NONE', 'ANY_REVIEWER', 'ANOTHER_REVIEWER'] as const;
export type ApprovalPolicy = (typeof APPROVAL_POLICIES)[number];

export interface CompanySettings {
  approvalPolicy: ApprovalPolicy;
  maxLatenessMinutes: number;
  maxRetries: number | null;
  pausedAt: Date | null;
}

/** A company has no row until it changes something. */
export const DEFAULT_SETTINGS: CompanySettings = {
  approvalPolicy: 'ANY_REVIEWER',
  maxLatenessMinutes: 120,
  maxRetries: null,
  pausedAt: null,
};

@Entity({ schema: 'publishing', tableName: 'settings' })
export class SettingsEntity {
  @KeyColumn() companyId!: string;
  @Column('text') approvalPolicy!: ApprovalPolicy;
  @Column('integer') maxLatenessMinutes!: number;
  @Column('integer', { nullable: true }) maxRetries!: number | null;
  @Column('timestamptz', { nullable: true }) pausedAt!: Date | null;
}
