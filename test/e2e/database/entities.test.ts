import { MikroORM } from '@mikro-orm/postgresql';
import { toColumnName } from '#shared/database';
import { ENTITIES } from '../../../gateway/installation/wiring/open-runtime.js';
import { readTables, SCHEMAS } from './catalog.js';

const DELETE_RULES = { a: 'no action', c: 'cascade', n: 'set null' };
const TYPE_NAMES = { timestamptz: 'timestamp with time zone' };

const nameOf = ({ schema, tableName }) => `${schema}.${tableName}`;

let allTables, entities;
beforeAll(async () => {
  allTables = await readTables();
  const orm = await MikroORM.init({ entities: ENTITIES, dbName: 'unused', connect: false });
  entities = ENTITIES.map((entity) => orm.getMetadata(entity));
  await orm.close();
});

function describeEntity({ props }) {
  const stored = props.filter(({ persist }) => persist !== false);
  const each = (chosen, describe) =>
    Object.fromEntries(chosen.map((property) => [property.fieldNames[0], describe(property)]));
  return {
    columns: each(stored, ({ columnTypes: [type], nullable = false }) => ({
      type: TYPE_NAMES[type] ?? type,
      nullable,
    })),
    primaryKey: stored
      .filter(({ primary }) => primary)
      .map(({ name }) => toColumnName(name))
      .sort(),
    relations: each(
      stored.filter(({ targetMeta }) => targetMeta),
      ({ targetMeta, deleteRule }) => ({ target: nameOf(targetMeta), onDelete: deleteRule }),
    ),
    allowedValues: each(
      stored.filter(({ items }) => items),
      ({ items }) => [...items].sort(),
    ),
  };
}

function describeTable({ columns, constraints }) {
  const ofKind = (wanted) => constraints.filter(({ kind }) => kind === wanted);
  return {
    columns,
    primaryKey: [...ofKind('p')[0].columns].sort(),
    relations: Object.fromEntries(
      ofKind('f').map(({ columns: key, target, onDelete }) => [
        key.find((column) => column !== 'company_id') ?? 'company_id',
        { target, onDelete: DELETE_RULES[onDelete] },
      ]),
    ),
    allowedValues: Object.fromEntries(
      ofKind('c')
        .filter(({ definition }) => /^CHECK \(\("?\w+"? = ANY \(ARRAY\[/.test(definition))
        .map(({ columns: [column], definition }) => [
          column,
          [...definition.matchAll(/'([^']*)'/g)].map(([, value]) => value).sort(),
        ]),
    ),
  };
}

describe.each(SCHEMAS)('the schema %s', (schema) => {
  const tables = () => allTables.filter(({ name }) => name.startsWith(`${schema}.`));

  test('has an entity for each table, with the same columns, keys, relations and checks', () => {
    const declared = entities.filter((entity) => entity.schema === schema);
    expect(tables()).not.toEqual([]);
    expect(
      Object.fromEntries(declared.map((entity) => [nameOf(entity), describeEntity(entity)])),
    ).toEqual(Object.fromEntries(tables().map((table) => [table.name, describeTable(table)])));
  });

  test('checks every status column', () => {
    const unchecked = tables().filter(
      (table) => 'status' in table.columns && !describeTable(table).allowedValues.status,
    );
    expect(unchecked.map(({ name }) => name)).toEqual([]);
  });

  test('has the company in every link between two tables of a company', () => {
    const hasCompany = (table) =>
      'company_id' in allTables.find(({ name }) => name === table).columns;
    const loose = tables().flatMap(({ name, constraints }) => {
      const links = constraints.filter(
        ({ kind, target }) => kind === 'f' && hasCompany(name) && hasCompany(target),
      );
      const bound = links.filter(
        ({ columns, targetColumns }) =>
          targetColumns[columns.indexOf('company_id')] === 'company_id',
      );
      // Where the company may be null, a second key without it covers those rows.
      const isBound = (link) =>
        bound.some(({ columns }) => link.columns.every((column) => columns.includes(column)));
      return links
        .filter((link) => !isBound(link))
        .map(({ definition }) => `${name}: ${definition}`);
    });
    expect(loose).toEqual([]);
  });
});
