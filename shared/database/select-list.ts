import { type EntityClass, MetadataStorage } from '@mikro-orm/core';
import { required } from '#shared/errors';
import { toColumnName } from './columns.js';
import { joinSql, Sql, sql } from './sql.js';

// The ways to write what a statement selects or returns. Each carries a row type, and `sql`
// combines those, so `db.rows` needs no cast. A renamed property then fails the build.

/** Columns of an entity's table. Give `alias` where the statement calls the table something else. */
export function columnsOf<Entity extends object, Property extends keyof Entity & string>(
  entity: EntityClass<Entity>,
  properties: readonly Property[],
  alias: string = tableNameOf(entity),
): Sql<Pick<Entity, Property>> {
  return new Sql([properties.map((name) => `${alias}.${toColumnName(name)}`).join(', ')], []);
}

/** The same names without their table, for the column list of an insert. */
export function columnNamesOf<Entity extends object>(
  _entity: EntityClass<Entity>,
  properties: readonly (keyof Entity & string)[],
): Sql {
  return new Sql([properties.map(toColumnName).join(', ')], []);
}

/** Values that no table stores, such as a count. The rest of the statement knows them in snake_case. */
export function computed<Row extends object>(expressions: Record<keyof Row, Sql>): Sql<Row> {
  const named = Object.entries<Sql>(expressions).map(
    ([name, expression]) => new Sql(['', ` as ${toColumnName(name)}`], [expression]),
  );
  return new Sql(['', ''], [joinSql(named, sql`, `)]);
}

/** Columns as one JSON object, for a row that joins tables with the same column names. Not for dates. */
export function objectOf<
  Entity extends object,
  Property extends keyof Entity & string,
  Name extends string,
>(
  name: Name,
  entity: EntityClass<Entity>,
  properties: readonly Property[],
): Sql<Record<Name, Pick<Entity, Property>>> {
  const pairs = properties.map(
    (property) => `'${property}', ${tableNameOf(entity)}.${toColumnName(property)}`,
  );
  return new Sql([`json_build_object(${pairs.join(', ')}) as ${toColumnName(name)}`], []);
}

function tableNameOf(entity: EntityClass<object>): string {
  const { tableName } = MetadataStorage.getMetadataFromDecorator(entity) as { tableName?: string };
  return required(tableName, `the table of ${entity.name}`);
}
