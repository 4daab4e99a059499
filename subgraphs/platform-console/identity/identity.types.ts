import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { type Role, ROLES } from '#shared/contracts';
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

@ObjectType({ description: 'Whoever the credential stands for.' })
export class Viewer {
  @Field(() => RoleEnum, { nullable: true }) role!: Role | null;
  @Field(() => Boolean) isOperator!: boolean;
}

@ObjectType()
export class Session {
  @Field(() => String, { description: 'The bearer token, good for 15 minutes.' })
  accessToken!: string;
  @Field(() => String, { description: 'Good once, for the next pair of tokens.' })
  refreshToken!: string;
  @Field(() => User) user!: User;
  @Field(() => Company, { nullable: true }) company!: Company | null;
}

@InputType()
export class SignUpInput {
  @Field(() => String) email!: string;
  @Field(() => String, { description: '8 to 256 characters.' }) password!: string;
  @Field(() => String, { description: 'At most 200 characters.' }) companyName!: string;
}
