import { Entity, type Opt } from '@mikro-orm/core';
import { Column, ForeignKey, KeyColumn, newId } from '#shared/database';
import { UserEntity } from '../../users/index.js';

@Entity({ schema: 'console', tableName: 'session' })
export class SessionEntity {
  @KeyColumn() id: Opt<string> = newId();
  @ForeignKey(() => UserEntity) userId!: string;
  /** The hash of the part that all the session's refresh tokens share. */
  @Column('text') familyHash!: string;
  /** The hash of the one refresh token that has not been used yet. */
  @Column('text') refreshTokenHash!: string;
  @Column('timestamptz') expiresAt!: Date;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}
