import { Entity, type Opt } from '@mikro-orm/core';
import { Column, KeyColumn, newId } from '#shared/database';

/** Named as its GraphQL type. */
export type DestinationKind = 'Webhook' | 'SlackDestination';

/** An address that a company's events are posted to. */
@Entity({ schema: 'publishing', tableName: 'destination' })
export class DestinationEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @Column('text') kind!: DestinationKind;
  @Column('text') name!: string;
  /** Sealed, because the address is often all that it takes to post there. */
  @Column('text') sealedUrl!: string;
  @Column('text[]') events!: string[];
  @Column('text', { nullable: true }) sealedSecret!: string | null;
  @Column('text', { nullable: true }) sealedPreviousSecret: string | null = null;
  @Column('timestamptz', { nullable: true }) previousSecretUntil: Date | null = null;
  @Column('text', { nullable: true }) disabledReason: string | null = null;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}
