import { Entity, type Opt } from '@mikro-orm/core';
import type { Platform } from '#shared/contracts';
import { Column, EnumColumn, KeyColumn, newId } from '#shared/database';
import type { PlatformData } from '../platforms/index.js';
import type { RateLimits } from './calling/rate-limits.js';

export const CHANNEL_STATUSES = ['ACTIVE', 'EXPIRED', 'DISCONNECTED'] as const;
export type ChannelStatus = (typeof CHANNEL_STATUSES)[number];

const nullable = { nullable: true };

/** One connected social account. */
@Entity({ schema: 'publishing', tableName: 'channel' })
export class ChannelEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @Column('text') platform!: Platform;
  @Column('text') externalId!: string;
  @Column('text') handle!: string;
  @Column('jsonb') details!: PlatformData;
  @EnumColumn(CHANNEL_STATUSES) status!: ChannelStatus;
  @Column('text', nullable) statusReason!: string | null;
  @Column('text[]') missingScopes!: string[];
  /** The encrypted tokens. They are null once the channel is disconnected. */
  @Column('text', nullable) sealedCredentials!: string | null;
  /**
   * Rises each time that the tokens are replaced or removed. A write that follows a platform's
   * answer names the version that it used, so an answer about an old token changes nothing.
   */
  @Column('integer') credentialsVersion!: number;
  @Column('timestamptz', nullable) tokenExpiresAt!: Date | null;
  /**
   * While this is in the future, a process is refreshing the token. A time in the past means that
   * a refresh of this token got no answer. See refresh-token.ts.
   */
  @Column('timestamptz', nullable) refreshLeaseUntil!: Date | null;
  /** The end of access that the channel's owners were last warned about. */
  @Column('timestamptz', nullable) warnedOfEndAt: Date | null = null;
  @Column('jsonb') rateLimits!: RateLimits;
  @Column('timestamptz') createdAt!: Date;
}
