import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { PLATFORMS } from '#shared/contracts';
import { PLATFORM_DEFINITIONS } from './registry.js';

const FOLDER = 'subgraphs/publishing/platforms';
/** The enum, its description in the schema, and the registries. */
const LISTS = [
  'shared/contracts/platform.ts',
  'shared/contracts/graphql/index.ts',
  `${FOLDER}/registry.ts`,
  'gateway/web/platforms/registry.ts',
];

const sourceFiles = ['gateway', 'subgraphs', 'shared']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => `${root}/${file}`))
  .filter((file) => /(?<!\.test|\.d)\.tsx?$/.test(file) && !file.includes('node_modules'));

/** Where a file compares with a platform's name, keys a table by one, or imports its folder. */
function branchesIn(file: string, text: string) {
  const found = [];
  const isName = (node) => PLATFORMS.includes(node.text);
  const visit = (node) => {
    const { parent } = node;
    if (ts.isStringLiteralLike(node) && ts.isImportDeclaration(parent)) {
      const [folder] = path
        .relative(FOLDER, path.join(path.dirname(file), node.text))
        .split(path.sep);
      if (node.text.startsWith('.') && PLATFORMS.includes(folder.toUpperCase()))
        found.push(node.text);
    } else if (
      isName(node) &&
      (ts.isBinaryExpression(parent) ||
        ts.isCaseClause(parent) ||
        ts.isArrayLiteralExpression(parent) ||
        parent.name === node)
    ) {
      found.push(node.text);
    }
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true), visit);
  return found;
}

test('the web console keeps what it knows of a platform in one file', () => {
  expect(sourceFiles).toEqual(
    expect.arrayContaining(
      PLATFORMS.map((name) => `gateway/web/platforms/${name.toLowerCase()}.ts`),
    ),
  );
});

test('every platform is registered once', () => {
  expect(PLATFORM_DEFINITIONS.map(({ platform }) => platform).toSorted()).toEqual(
    PLATFORMS.toSorted(),
  );
});

test("no source outside a platform's folder branches on its name", () => {
  const isInOwnFolder = (file) =>
    PLATFORMS.some((name) => file.startsWith(`${FOLDER}/${name.toLowerCase()}/`));
  const branches = sourceFiles
    .filter((file) => !isInOwnFolder(file) && !LISTS.includes(file))
    .flatMap((file) =>
      branchesIn(file, readFileSync(file, 'utf8')).map((name) => `${file}: ${name}`),
    );

  expect(branches).toEqual([]);
});

test.each([
  "if (platform === 'X') stop();",
  "switch (platform) { case 'TIKTOK': }",
  "['BLUESKY'].includes(platform);",
  'const limits = { YOUTUBE: 1 };',
  "import { x } from './platforms/x/index.js';",
])('that search would find %s', (text) => {
  expect(branchesIn('subgraphs/publishing/any.ts', text)).toHaveLength(1);
});
