import { Entity } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

/** The events that a member does not want emails about. A member without a row gets them all. */
@Entity({ schema: 'publishing', tableName: 'email_preference' })
export class EmailPreferenceEntity {
  @KeyColumn() companyId!: string;
  @KeyColumn() userId!: string;
  @Column('text[]') mutedEvents!: string[];
}
