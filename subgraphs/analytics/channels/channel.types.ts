import { Field, ID, ObjectType } from 'type-graphql';
import { KeyedById } from '#shared/graphql';

/** Publishing owns this type. Analytics adds fields to it, and needs only its id. */
@KeyedById()
@ObjectType()
export class Channel {
  @Field(() => ID) id!: string;
}
