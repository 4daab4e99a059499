import { Field, ID, ObjectType } from 'type-graphql';
import type { Role } from '#shared/contracts';
import { connectionType } from '#shared/graphql';
import { RoleEnum } from '../identity.types.js';

@ObjectType({ description: "One user's place in one company." })
export class Membership {
  @Field(() => ID) id!: string;
  @Field(() => RoleEnum) role!: Role;
  @Field(() => Date, { description: 'When the user joined.' }) createdAt!: Date;
  userId!: string;
  companyId!: string;
}

export const MembershipConnection = connectionType('Membership', () => Membership);
