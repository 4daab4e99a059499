import { Entity, type Opt } from '@mikro-orm/core';
import { Column, KeyColumn, newId } from '#shared/database';

@Entity({ schema: 'console', tableName: 'session' })
export class SessionEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') userId!: string;
  /** Of the part that all the session's refresh tokens share. */
  @Column('text') familyHash!: string;
  /** Of the one refresh token that is not yet spent. */
  @Column('text') refreshTokenHash!: string;
  @Column('timestamptz') expiresAt!: Date;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}
