import { Entity } from '@mikro-orm/core';
import type { Platform } from '#shared/contracts';
import { Column, KeyColumn } from '#shared/database';
import { ActivityEntity, type Figure } from '../figures/index.js';

/** The figures of one channel on one UTC day. */
@Entity({ schema: 'analytics', tableName: 'account_day' })
export class AccountDayEntity extends ActivityEntity {
  @KeyColumn() channelId!: string;
  @KeyColumn('date') date!: string;
  @Column('uuid') companyId!: string;
  @Column('text') platform!: Platform;
  @Column('double precision', { nullable: true }) followers!: Figure;
  @Column('double precision', { nullable: true }) following!: Figure;
  /** The figures that only this platform has, such as watch time. */
  @Column('jsonb') platformMetrics!: Record<string, Figure>;
}
