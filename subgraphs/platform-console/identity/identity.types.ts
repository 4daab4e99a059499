import { Field, ID, ObjectType } from 'type-graphql';
import { ROLES, SCOPES } from '#shared/contracts';
import { enumType, KeyedById } from '#shared/graphql';

export const RoleEnum = enumType('Role', ROLES, {
  description: 'Each role may do all that the ones after it may.',
  meanings: {
    OWNER: 'Also manages owners.',
    ADMIN: 'Also manages channels, members, keys and settings.',
    REVIEWER: 'Also approves posts.',
    EDITOR: 'Also writes posts.',
    VIEWER: 'Reads.',
  },
});

export const ScopeEnum = enumType('Scope', SCOPES, {
  description: 'One kind of right. No scope implies another.',
  meanings: {
    READ: "Read the company's data.",
    WRITE: 'Write and submit posts.',
    APPROVE: 'Approve and reject posts.',
    ADMIN: 'Manage channels, members, keys and settings.',
  },
});

@KeyedById()
@ObjectType()
export class User {
  @Field(() => ID) id!: string;
  @Field(() => String) email!: string;
}

@ObjectType({
  description: 'A customer of this installation. No company sees the data of another.',
})
export class Company {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
}
