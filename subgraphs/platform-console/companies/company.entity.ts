import { Entity, type Opt, type Ref } from '@mikro-orm/core';
import { Column, ForeignKey, KeyColumn, newId, Related } from '#shared/database';
import { PackageEntity } from '../packages/index.js';

@Entity({ schema: 'console', tableName: 'company' })
export class CompanyEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('text') name!: string;
  /** The database puts a new company on the default package. */
  @ForeignKey(() => PackageEntity, { defaultRaw: 'console.default_package_id()' })
  packageId!: Opt<string>;
  @Related(() => PackageEntity) readonly package!: Opt<Ref<PackageEntity>>;
  @Column('timestamptz') createdAt: Opt<Date> = new Date();
}
