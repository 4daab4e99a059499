import { Field, ID, ObjectType } from 'type-graphql';
import { Foreign } from '#shared/graphql';

@Foreign()
@ObjectType()
export class User {
  @Field(() => ID) id!: string;
}

/** The platform console fills in the rest. */
export function userWithId(id: string | null): User | null {
  return id === null ? null : { id };
}
