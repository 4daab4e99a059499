import { Entity, type Opt } from '@mikro-orm/core';
import { type Role, ROLES } from '#shared/contracts';
import { Column, EnumColumn, ForeignKey, KeyColumn, newId } from '#shared/database';
import { CompanyEntity } from '../companies/index.js';
import { UserEntity } from '../users/index.js';

@Entity({ schema: 'console', tableName: 'invitation' })
export class InvitationEntity {
  @KeyColumn() id: Opt<string> = newId();
  @ForeignKey(() => CompanyEntity) companyId!: string;
  @Column('text') email!: string;
  @EnumColumn(ROLES) role!: Role;
  @Column('text') tokenHash!: string;
  @ForeignKey(() => UserEntity) inviterId!: string;
  @Column('timestamptz') expiresAt!: Date;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}
