import { Field, ID, ObjectType } from 'type-graphql';
import { KeyedById } from '#shared/graphql';

@KeyedById()
@ObjectType()
export class User {
  @Field(() => ID) id!: string;
  @Field(() => String) email!: string;
}
