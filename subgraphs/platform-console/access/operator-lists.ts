import { err } from 'neverthrow';
import { ArgsType, Field } from 'type-graphql';
import { z } from 'zod';
import { containing, given, joinSql, type Sql, sql } from '#shared/database';
import { idSchema, validate } from '#shared/errors';
import { PageArgs, type PageResult, paginateBy } from '#shared/graphql';

const searchSchema = z.object({ search: z.string().trim().max(254).nullish() });

@ArgsType()
export class SearchArgs extends PageArgs {
  @Field(() => String, {
    nullable: true,
    description: 'Text to find, in any letter case. At most 254 characters.',
  })
  search?: string | null;
}

/** Newest first, for ids that Crier made. */
export const NEWEST_FIRST = { idSchema, beyond: sql`<`, direction: sql`desc` };
/** Alphabetical, for ids that an operator chose. */
export const BY_ID = { idSchema: z.string(), beyond: sql`>`, direction: sql`asc` };

/** A page of the rows in which `search` is found. `rest` is a condition, an order and a limit. */
export async function searchPage<Node extends { id: string }>(
  page: SearchArgs,
  { order, within }: { order: typeof BY_ID; within: Sql[] },
  fetch: (rest: Sql) => Promise<Node[]>,
): PageResult<Node> {
  const checked = validate(searchSchema, page);
  if (checked.isErr()) return err(checked.error);
  const pattern = containing(checked.value.search ?? '');
  const matches = within.map((column) => sql`${column} ilike ${pattern}`);

  return paginateBy(
    { schema: order.idSchema, positionOf: (node: Node) => node.id },
    page,
    ({ limit, after }) =>
      fetch(sql`
        (${joinSql(matches, sql` or `)})
        ${given(after, (id) => sql`and id ${order.beyond} ${id}`)}
        order by id ${order.direction} limit ${limit}`),
  );
}
