import { Directive, Field, ID, Int, ObjectType } from 'type-graphql';
import { PLATFORMS } from '#shared/contracts';
import { enumType } from './enum-type.js';

/** A type that several subgraphs define alike. */
export const Shareable = (): ClassDecorator => Directive('@shareable');

/** A type that other subgraphs reach by its id. List its resolver in the feature's `references`. */
export const KeyedById = (): ClassDecorator => Directive('@key(fields: "id")');

/** Another subgraph's type, which this one only points to. */
export const Foreign = (): ClassDecorator => Directive('@key(fields: "id", resolvable: false)');

export const PlatformEnum = enumType('Platform', PLATFORMS, {
  description: 'A social network.',
  meanings: { SANDBOX: "Crier's test mode: it posts to a page that Crier serves." },
});

@Shareable()
@ObjectType({ description: 'The answer of every delete mutation.' })
export class Deleted {
  @Field(() => ID) id!: string;
}

@Shareable()
@ObjectType('Usage', { description: '`limit` and `remaining` are -1 when unlimited.' })
export class UsageType {
  @Field(() => ID) feature!: string;
  @Field(() => Int) used!: number;
  @Field(() => Int) limit!: number;
  @Field(() => Int) remaining!: number;
}
