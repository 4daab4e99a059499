import type { EntityClass, FindOptions, ObjectQuery } from '@mikro-orm/core';
import { err, ok, Result } from 'neverthrow';
import { ArgsType, type ClassType, Field, Int, ObjectType } from 'type-graphql';
import { z } from 'zod';
import type { Database } from '#shared/database';
import { findUnstorableText, idSchema, ValidationError } from '#shared/errors';
import { Shareable } from './common-types.js';

export const MAX_PAGE_SIZE = 100;
const DEFAULT_PAGE_SIZE = 20;

@ArgsType()
export class PageArgs {
  @Field(() => Int, {
    nullable: true,
    defaultValue: DEFAULT_PAGE_SIZE,
    description: `At most ${MAX_PAGE_SIZE}.`,
  })
  first?: number | null;

  @Field(() => String, { nullable: true, description: "The previous page's `endCursor`." })
  after?: string | null;
}

@Shareable()
@ObjectType()
class PageInfo {
  @Field(() => Boolean) hasNextPage!: boolean;
  @Field(() => String, { nullable: true }) endCursor!: string | null;
}

export interface Page<Node> {
  edges: { cursor: string; node: Node }[];
  nodes: Node[];
  pageInfo: PageInfo;
}

export type PageResult<Node> = Promise<Result<Page<Node>, ValidationError>>;

/** Makes the types `<name>Connection` and `<name>Edge`. */
export function connectionType<Node extends object>(
  name: string,
  node: () => ClassType<Node>,
): ClassType<Page<Node>> {
  @ObjectType(`${name}Edge`)
  class Edge {
    @Field(() => String) cursor!: string;
    @Field(node) node!: Node;
  }

  @ObjectType(`${name}Connection`)
  class Connection {
    @Field(() => [Edge]) edges!: Edge[];
    @Field(() => [node()]) nodes!: Node[];
    @Field(() => PageInfo) pageInfo!: PageInfo;
  }
  return Connection;
}

/** Reads up to `limit` rows that sort after the position `after`. */
type FetchPage<Position, Node> = (window: {
  limit: number;
  after: Position | null;
}) => Promise<Node[]>;

/** Reads a page of a list that is sorted by id. */
export function paginate<Node extends { id: string }>(
  page: PageArgs,
  fetch: FetchPage<string, Node>,
): PageResult<Node> {
  return paginateBy({ schema: idSchema, positionOf: (node: Node) => node.id }, page, fetch);
}

/** Reads a page of entities through the ORM. Ids sort by age, so `desc` is newest first. */
export function paginateEntities<Entity extends { id: string }>(
  db: Pick<Database, 'em'>,
  entity: EntityClass<Entity>,
  { where = {}, order }: { where?: ObjectQuery<NoInfer<Entity>>; order: 'asc' | 'desc' },
  page: PageArgs,
): PageResult<Entity> {
  return paginate(page, ({ limit, after }) => {
    const pastCursor = after === null ? {} : { id: { [order === 'asc' ? '$gt' : '$lt']: after } };
    // MikroORM's types cannot see the `id` of an entity that is a type parameter.
    const conditions = { $and: [where, pastCursor] } as ObjectQuery<Entity>;
    const options = { limit, orderBy: { id: order } } as FindOptions<Entity>;
    return db.em.find(entity, conditions, options);
  });
}

/** Reads a page of a list in any order. A position must be JSON, and unique in the list. */
export async function paginateBy<Position, Node>(
  order: { schema: z.ZodType<Position>; positionOf: (node: Node) => Position },
  page: PageArgs,
  fetch: FetchPage<Position, Node>,
): PageResult<Node> {
  const first = page.first ?? DEFAULT_PAGE_SIZE;
  if (first < 0 || first > MAX_PAGE_SIZE) {
    const code = first < 0 ? 'TOO_SMALL' : 'TOO_LARGE';
    return err(ValidationError.at('first', code, `Ask for 0 to ${MAX_PAGE_SIZE} items a page.`));
  }
  const after = page.after == null ? ok(null) : readCursor(page.after, order.schema);
  if (after.isErr()) return err(after.error);

  const rows = await fetch({ limit: first + 1, after: after.value });
  const nodes = rows.slice(0, first);
  const cursorOf = (node: Node): string =>
    Buffer.from(JSON.stringify(order.positionOf(node))).toString('base64url');
  const last = nodes.at(-1);
  return ok({
    nodes,
    get edges() {
      return nodes.map((node) => ({ node, cursor: cursorOf(node) }));
    },
    pageInfo: {
      hasNextPage: rows.length > first,
      endCursor: last === undefined ? null : cursorOf(last),
    },
  });
}

function readCursor<Position>(
  cursor: string,
  schema: z.ZodType<Position>,
): Result<Position, ValidationError> {
  const storable = z.unknown().refine((position) => findUnstorableText(position).length === 0);
  return Result.fromThrowable(
    () => schema.parse(storable.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()))),
    () =>
      ValidationError.at(
        'after',
        'INVALID_CURSOR',
        'Give a cursor from an earlier page of this list.',
      ),
  )();
}
