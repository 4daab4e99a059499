import { Entity } from '@mikro-orm/core';
import type { Platform } from '#shared/contracts';
import { Column, KeyColumn } from '#shared/database';
import type { SlotMean } from './rank-slots.js';

/**
 * A cache of the slot statistics with the default options. There is a row for each platform and
 * time zone that a company has asked for.
 */
@Entity({ schema: 'analytics', tableName: 'best_times' })
export class BestTimesEntity {
  @KeyColumn() companyId!: string;
  @KeyColumn('text') platform!: Platform;
  @KeyColumn('text') timeZone!: string;
  @Column('jsonb') slots!: SlotMean[];
  @Column('boolean') isSimulated!: boolean;
  @Column('timestamptz', { nullable: true }) collectedAt!: Date | null;
  @Column('timestamptz') computedAt!: Date;
  /** The release of the zone rules that put the posts into their hours. */
  @Column('text') zoneRules!: string;
}
