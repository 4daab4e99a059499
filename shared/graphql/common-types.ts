import { Directive, Field, ID, ObjectType } from 'type-graphql';

/** Marks a type that several subgraphs define in the same way. */
export const Shareable = (): ClassDecorator => Directive('@shareable');

/**
 * Marks a type that other subgraphs reach by its id. List its resolver in the feature's
 * `references`.
 */
export const KeyedById = (): ClassDecorator => Directive('@key(fields: "id")');

/** Marks another subgraph's type, which this subgraph only points to. */
export const Foreign = (): ClassDecorator => Directive('@key(fields: "id", resolvable: false)');

@Shareable()
@ObjectType({ description: 'The answer of every delete mutation.' })
export class Deleted {
  @Field(() => ID) id!: string;
}
