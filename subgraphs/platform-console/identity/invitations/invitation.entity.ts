import { Entity, type Opt } from '@mikro-orm/core';
import type { Role } from '#shared/contracts';
import { Column, KeyColumn, newId } from '#shared/database';

@Entity({ schema: 'console', tableName: 'invitation' })
export class InvitationEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @Column('text') email!: string;
  @Column('text') role!: Role;
  @Column('text') tokenHash!: string;
  @Column('uuid') inviterId!: string;
  @Column('timestamptz') expiresAt!: Date;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}
