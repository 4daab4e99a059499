import { Entity, type Opt } from '@mikro-orm/core';
import { Column, EnumColumn, KeyColumn, newId } from '#shared/database';
import { lengthOf } from '../days/index.js';

export const BACKFILL_STATUSES = ['RUNNING', 'WAITING', 'DONE', 'FAILED', 'CANCELED'] as const;
export type BackfillStatus = (typeof BACKFILL_STATUSES)[number];

const nullable = { nullable: true };

/** A fetch of one channel's past figures. A unique index allows a channel one that has not ended. */
@Entity({ schema: 'analytics', tableName: 'backfill' })
export class BackfillEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @Column('uuid') channelId!: string;
  @Column('date') firstDay!: string;
  @Column('date') lastDay!: string;
  @EnumColumn(BACKFILL_STATUSES) status: Opt<BackfillStatus> = 'RUNNING';
  @Column('integer') daysDone: Opt<number> = 0;
  @Column('integer') postCount!: number;
  @Column('integer') postsDone: Opt<number> = 0;
  /** Posts are fetched in the order of their deliveries' ids, and the next one comes after this. */
  @Column('uuid', nullable) lastDeliveryId: string | null = null;
  @Column('timestamptz', nullable) resumesAt: Date | null = null;
  @Column('jsonb') warnings!: string[];
  @Column('text', nullable) failure: string | null = null;
  @Column('timestamptz', { defaultRaw: 'now()' }) createdAt!: Opt<Date>;
  @Column('timestamptz', nullable) endedAt: Date | null = null;
}

export function dayCountOf({ firstDay, lastDay }: BackfillEntity): number {
  return lengthOf({ from: firstDay, to: lastDay });
}
