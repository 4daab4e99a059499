import { Entity } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

/** The topic for all that no single company owns. Every other topic is a company's id. */
export const CATALOG = 'catalog';

/** The number of the last change to one topic. All topics share one rising series of numbers. */
@Entity({ schema: 'console', tableName: 'access_revision' })
export class AccessRevisionEntity {
  @KeyColumn('text') topic!: string;
  @Column('bigint') revision!: number;
}
