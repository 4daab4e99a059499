import { Entity, type Opt } from '@mikro-orm/core';
import { Column, EnumColumn, KeyColumn, newId } from '#shared/database';

/** Each kind has the name of its GraphQL type. */
const DESTINATION_KINDS = ['Webhook', 'SlackDestination'] as const;
export type DestinationKind = (typeof DESTINATION_KINDS)[number];

/** An address that a company's events are posted to. */
@Entity({ schema: 'publishing', tableName: 'destination' })
export class DestinationEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @EnumColumn(DESTINATION_KINDS) kind!: DestinationKind;
  @Column('text') name!: string;
  /** The address is encrypted, because knowing it is often enough to post there. */
  @Column('text') sealedUrl!: string;
  @Column('text[]') events!: string[];
  @Column('text', { nullable: true }) sealedSecret!: string | null;
  @Column('text', { nullable: true }) sealedPreviousSecret: string | null = null;
  @Column('timestamptz', { nullable: true }) previousSecretUntil: Date | null = null;
  @Column('text', { nullable: true }) disabledReason: string | null = null;
  @Column('timestamptz') createdAt!: Date;
}
