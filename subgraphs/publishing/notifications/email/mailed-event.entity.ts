import { Entity, type Opt } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

/** An event whose emails have been queued. A listener may get an event twice, and must email once. */
@Entity({ schema: 'publishing', tableName: 'mailed_event' })
export class MailedEventEntity {
  @KeyColumn() eventId!: string;
  @Column('uuid') companyId!: string;
  @Column('timestamptz', { defaultRaw: 'now()' }) createdAt!: Opt<Date>;
}
