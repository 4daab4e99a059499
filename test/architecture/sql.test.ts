import { featureFiles } from './source-files.js';
import { sqlTextsIn } from './sql-text.js';

const owners = new Map(
  featureFiles.flatMap(({ feature, text }) =>
    [...text.matchAll(/schema: '(\w+)',\s+tableName: '(\w+)'/g)].map(([, schema, table]) => [
      `${schema}.${table}`,
      feature,
    ]),
  ),
);

const writes = featureFiles.flatMap((source) =>
  sqlTextsIn(source).flatMap((text) =>
    [...text.matchAll(/\b(?:insert\s+into|update|delete\s+from|merge\s+into)\s+(\w+\.\w+)/g)].map(
      ([, table]) => ({ ...source, table, text }),
    ),
  ),
);

test("only the feature that has a table's entity writes to the table", () => {
  expect(writes.length).toBeGreaterThan(10);
  const foreign = writes.filter(({ feature, table }) => owners.get(table) !== feature);
  expect(foreign.map(({ file, table }) => `${file} writes ${table}`)).toEqual([]);
});

test("one statement writes a post's status", () => {
  const writers = writes.filter(
    ({ table, text }) =>
      table === 'publishing.post' && /\bstatus\s*=/.test(text.split(/\bwhere\b/)[0]),
  );
  expect(writers.map(({ file }) => file)).toEqual(['subgraphs/publishing/posts/post.store.ts']);
});
