import { Entity } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

@Entity({ schema: 'console', tableName: 'audit_log' })
export class AuditLogEntity {
  @KeyColumn() id!: string;
  /** Null for a change to the installation as a whole. */
  @Column('uuid', { nullable: true }) companyId!: string | null;
  @Column('uuid', { nullable: true }) userId!: string | null;
  @Column('uuid', { nullable: true }) apiKeyId!: string | null;
  @Column('text') action!: string;
  @Column('text') entity!: string;
  @Column('text', { nullable: true }) entityId!: string | null;
  @Column('jsonb') details!: { before: unknown; after: unknown };
  @Column('text', { nullable: true }) ipAddress!: string | null;
  @Column('text', { nullable: true }) userAgent!: string | null;
  @Column('text') requestId!: string;
  @Column('timestamptz') createdAt!: Date;
}
