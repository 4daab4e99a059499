import { ArgsType, Field, ID, ObjectType } from 'type-graphql';
import { connectionType } from '#shared/graphql';
import { Company } from '../companies/index.js';
import { SearchArgs } from '../catalog-editing/index.js';
import { User } from '../users/index.js';

export const CompanyConnection = connectionType('Company', () => Company);
export const UserConnection = connectionType('User', () => User);

@ArgsType()
export class CompanySearchArgs extends SearchArgs {
  @Field(() => ID, { nullable: true, description: 'Only the companies on this package.' })
  packageId?: string | null;
}

@ObjectType({ description: 'What to show people for an id.' })
export class Label {
  @Field(() => ID) id!: string;
  @Field(() => String, { nullable: true, description: 'Null if nothing has this id.' })
  label!: string | null;
}
