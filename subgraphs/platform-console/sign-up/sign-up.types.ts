import { Field, InputType } from 'type-graphql';

@InputType()
export class SignUpInput {
  @Field(() => String, { description: 'At most 254 characters.' }) email!: string;
  @Field(() => String, { description: '8 to 256 characters.' }) password!: string;
  @Field(() => String, { description: 'At most 200 characters.' }) companyName!: string;
}
