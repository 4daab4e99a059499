import { Field, InputType, ObjectType } from 'type-graphql';
import { Company } from '../../companies/index.js';
import { User } from '../../users/index.js';

@ObjectType()
export class Session {
  @Field(() => String, { description: 'The bearer token, good for 15 minutes.' })
  accessToken!: string;
  @Field(() => Date) accessTokenExpiresAt!: Date;
  @Field(() => String, { description: 'Good once, within 30 days, for the next pair of tokens.' })
  refreshToken!: string;
  @Field(() => User) user!: User;
  @Field(() => Company, {
    nullable: true,
    description: "The company just made or joined, or else the user's first.",
  })
  company!: Company | null;
}

@InputType()
export class SignInInput {
  @Field(() => String, { description: 'In any letter case.' }) email!: string;
  @Field(() => String) password!: string;
}
