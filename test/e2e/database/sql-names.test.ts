// Select lists come from the entities, so the compiler checks them. This checks the rest of each statement.
import { toColumnName } from '#shared/database';
import { featureFiles } from '../../architecture/source-files.js';
import { sqlTextsIn } from '../../architecture/sql-text.js';
import { sharedCrier } from '../../support/crier.js';
import { readTables } from './catalog.js';

/** Words of SQL that PostgreSQL lists neither as keywords, nor as functions or types. */
const OTHER_WORDS = [
  'excluded',
  'secs',
  'mins',
  'hours',
  'days',
  'months',
  'epoch',
  'isodow',
  'xmax',
];

const ALIASES = [
  // `as name`, and `as name (column type, column type)`.
  /\bas\s+(\w+)(?:\s*\(([^()]*)\))?/g,
  // A common table expression.
  /(\w+)(?:\s*\(([^()]*)\))?\s+as\s+(?:materialized\s+)?\(/g,
  // A table's alias without `as`.
  /\b(?:from|join|update)\s+\w+\.\w+\s+(\w+)/g,
];

const wordsIn = (text) => text?.match(/\b[a-z_]\w*/g) ?? [];

function namesDeclaredIn({ text }, statements) {
  const aliases = ALIASES.flatMap((pattern) => [...statements.matchAll(pattern)]);
  const computed = [...text.matchAll(/(\w+): sql`/g)].map(([, name]) => toColumnName(name));
  return [...aliases.flatMap(([, name, columns]) => [name, ...wordsIn(columns)]), ...computed];
}

test("every name in a feature's SQL is a column of a table that the feature reads", async () => {
  const tables = await readTables();
  const builtIn = await sharedCrier().sql(`
    select word from pg_get_keywords() union select proname from pg_proc
    union select typname from pg_type where typnamespace = 'pg_catalog'::regnamespace
    union select table_schema from information_schema.tables union select table_name from information_schema.tables
    union select column_name from information_schema.columns where table_schema = 'graphile_worker'`);
  const sources = featureFiles
    .map((source) => ({ ...source, statements: sqlTextsIn(source).join('\n') }))
    .filter(({ statements }) => statements !== '');
  expect(sources.length).toBeGreaterThan(10);

  const unknown = sources.flatMap(({ file, feature, statements }) => {
    // A fragment may be written in one file of a feature, and used in another.
    const ofFeature = sources.filter((source) => source.feature === feature);
    const read = tables.filter(({ name }) =>
      ofFeature.some((source) =>
        new RegExp(`\\b(${name}\\b|${name.split('.')[1]}\\.)`).test(source.statements),
      ),
    );
    const known = new Set([
      ...OTHER_WORDS,
      ...builtIn.map(({ word }) => word),
      ...read.flatMap(({ columns }) => Object.keys(columns)),
      ...ofFeature.flatMap((source) => namesDeclaredIn(source, source.statements)),
    ]);
    return [...new Set(wordsIn(statements))]
      .filter((word) => !known.has(word))
      .map((word) => `${file}: ${word}`);
  });
  expect(unknown).toEqual([]);
});
