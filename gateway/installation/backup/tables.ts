import pg from 'pg';
import { z } from 'zod';
import { DATABASE_SCHEMAS } from '../wiring/subgraphs.js';

export const tableSchema = z.object({
  schema: z.string(),
  name: z.string(),
  columns: z.array(z.string()),
});
export type Table = z.output<typeof tableSchema>;

/** Lists every table of the subgraphs, with its columns except the generated ones. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `select table_schema as schema, table_name as name, array_agg(column_name::text order by ordinal_position) as columns
     from information_schema.columns join information_schema.tables using (table_schema, table_name)
     where table_schema = any($1) and table_type = 'BASE TABLE' and is_generated = 'NEVER'
     group by 1, 2 order by 1, 2`,
    [DATABASE_SCHEMAS],
  );
  return rows;
}

export function nameOf({ schema, name }: Table): string {
  return `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`;
}

/** Names a table and its columns in the form that COPY takes. */
export function withColumns(table: Table): string {
  return `${nameOf(table)} (${table.columns.map(pg.escapeIdentifier).join(', ')})`;
}

/** Lets rows arrive in any order. Putting the keys back checks them all. */
export async function withoutForeignKeys(
  client: pg.Client,
  work: () => Promise<void>,
): Promise<void> {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
       format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and connamespace::regnamespace::text = any($1)`,
    [DATABASE_SCHEMAS],
  );
  for (const { drop } of keys) await client.query(drop);
  await work();
  for (const { add } of keys) await client.query(add);
}

/** Moves each sequence past the values that were copied into its column. */
export async function advanceSequences(client: pg.Client): Promise<void> {
  // A column may hold only numbers below its sequence's start, as after a queue was reordered.
  const { rows } = await client.query<{ statement: string }>(
    `select format('select setval(%L, greatest(max(%I), 1)) from %I.%I', sequence, column_name, table_schema, table_name) as statement
     from (select *, pg_get_serial_sequence(format('%I.%I', table_schema, table_name), column_name) as sequence
           from information_schema.columns where table_schema = any($1) offset 0) found
     where sequence is not null`,
    [DATABASE_SCHEMAS],
  );
  for (const { statement } of rows) await client.query(statement);
}
