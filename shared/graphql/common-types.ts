import { Directive, Field, ID, ObjectType } from 'type-graphql';

/** A type that several subgraphs define alike. */
export const Shareable = (): ClassDecorator => Directive('@shareable');

/** A type that other subgraphs reach by its id. List its resolver in the feature's `references`. */
export const KeyedById = (): ClassDecorator => Directive('@key(fields: "id")');

/** Another subgraph's type, which this one only points to. */
export const Foreign = (): ClassDecorator => Directive('@key(fields: "id", resolvable: false)');

@Shareable()
@ObjectType({ description: 'The answer of every delete mutation.' })
export class Deleted {
  @Field(() => ID) id!: string;
}
