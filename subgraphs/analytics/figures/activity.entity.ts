import { Entity } from '@mikro-orm/core';
import { Column } from '#shared/database';
import type { Figure } from './figures.js';

const nullable = { nullable: true };

/** The columns that the tables of posts, snapshots and account days have in common. */
@Entity({ abstract: true })
export abstract class ActivityEntity {
  @Column('double precision', nullable) impressions!: Figure;
  @Column('double precision', nullable) reach!: Figure;
  @Column('double precision', nullable) likes!: Figure;
  @Column('double precision', nullable) comments!: Figure;
  @Column('double precision', nullable) shares!: Figure;
  @Column('double precision', nullable) saves!: Figure;
  @Column('double precision', nullable) clicks!: Figure;
  @Column('double precision', nullable) engagements!: Figure;
  @Column('double precision', nullable) engagementRate!: Figure;
  @Column('boolean') isSimulated!: boolean;
  @Column('jsonb') warnings!: string[];
  @Column('timestamptz') collectedAt!: Date;
}
