import { Entity, type Opt } from '@mikro-orm/core';
import { Column, KeyColumn, newId } from '#shared/database';

@Entity({ schema: 'console', tableName: 'plan_entitlement' })
export class PlanEntitlementEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') packageId!: string;
  @Column('text') featureId!: string;
  @Column('boolean') enabled!: boolean;
  @Column('integer') value!: number;
}

@Entity({ schema: 'console', tableName: 'entitlement_override' })
export class OverrideEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') companyId!: string;
  @Column('text') featureId!: string;
  @Column('boolean') enabled!: boolean;
  @Column('integer') value!: number;
  @Column('timestamptz', { nullable: true }) expiresAt!: Date | null;
}
