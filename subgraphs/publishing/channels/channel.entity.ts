import { Entity, type Opt } from '@mikro-orm/core';
import type { Platform } from '#shared/contracts';
import { Column, EnumColumn, KeyColumn, newId } from '#shared/database';
import type { PlatformData } from '../platforms/index.js';

export const CHANNEL_STATUSES = ['ACTIVE', 'EXPIRED', 'DISCONNECTED'] as const;
export type ChannelStatus = (typeof CHANNEL_STATUSES)[number];

@Entity({ schema: 'publishing', tableName: 'channel' })
export class ChannelEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @Column('text') platform!: Platform;
  @Column('text') externalId!: string;
  @Column('text') handle!: string;
  @Column('jsonb') details!: PlatformData;
  @EnumColumn(CHANNEL_STATUSES) status!: ChannelStatus;
  @Column('text', { nullable: true }) statusReason!: string | null;
  @Column('text[]') missingScopes!: string[];
  /** Null once disconnected. */
  @Column('text', { nullable: true }) sealedCredentials!: string | null;
  /** Rises with each new token, so that a verdict on an old one cannot touch the channel. */
  @Column('integer') credentialsVersion!: number;
  @Column('timestamptz', { nullable: true }) tokenExpiresAt!: Date | null;
  /** Held by whoever is refreshing the token. */
  @Column('timestamptz', { nullable: true }) refreshLeaseUntil!: Date | null;
  @Column('timestamptz', { nullable: true }) rateLimitedUntil: Date | null = null;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}
