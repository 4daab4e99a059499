import { Entity, type Opt } from '@mikro-orm/core';
import { Column, EnumColumn, KeyColumn, newId } from '#shared/database';
import { ActivityEntity } from '../../figures/index.js';

export const SCHEDULED_OCCASIONS = ['AFTER_1_HOUR', 'AFTER_24_HOURS', 'AFTER_7_DAYS'] as const;
export type ScheduledOccasion = (typeof SCHEDULED_OCCASIONS)[number];

export const OCCASIONS = [...SCHEDULED_OCCASIONS, 'ON_DEMAND'] as const;
export type Occasion = (typeof OCCASIONS)[number];

/** The figures that a platform gave for one delivery at one time. */
@Entity({ schema: 'analytics', tableName: 'snapshot' })
export class MetricsSnapshotEntity extends ActivityEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @Column('uuid') postId!: string;
  @Column('uuid') deliveryId!: string;
  /** A unique index allows a delivery only one snapshot for each scheduled occasion. */
  @EnumColumn(OCCASIONS) occasion!: Occasion;
}
