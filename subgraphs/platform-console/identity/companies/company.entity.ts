import { Entity, type Opt } from '@mikro-orm/core';
import type { Role } from '#shared/contracts';
import { Column, KeyColumn, newId } from '#shared/database';

@Entity({ schema: 'console', tableName: 'company' })
export class CompanyEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('text') name!: string;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}

@Entity({ schema: 'console', tableName: 'membership' })
export class MembershipEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @Column('uuid') userId!: string;
  @Column('text') role!: Role;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}
