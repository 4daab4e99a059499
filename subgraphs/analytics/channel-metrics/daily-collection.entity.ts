import { Entity } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

/** How the daily run last went for one channel. */
@Entity({ schema: 'analytics', tableName: 'daily_collection' })
export class DailyCollectionEntity {
  @KeyColumn() channelId!: string;
  @Column('uuid') companyId!: string;
  /** The last day of the last complete run. It never moves back. */
  @Column('date', { nullable: true }) collectedThrough!: string | null;
  @Column('timestamptz') lastRunAt!: Date;
  /** When the run will continue, if it is waiting for a retry. */
  @Column('timestamptz', { nullable: true }) resumesAt!: Date | null;
  @Column('jsonb') warnings!: string[];
}
