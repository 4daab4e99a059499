import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema, parse, validate } from 'graphql';
import { POST_TRANSITIONS } from '../../subgraphs/publishing/posts/post-status.js';

const CODE_BLOCK = /^ *```(\w*)\n([^]*?)^ *```$/gm;

const read = (file) => readFileSync(file, 'utf8');
const proseOf = (page) => read(page).replace(CODE_BLOCK, '');
const blocksOf = (page, wanted) =>
  [...read(page).matchAll(CODE_BLOCK)]
    .filter(([, language]) => language === wanted)
    .map(([, , code]) => code);

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) => {
      const file = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(file) : [file];
    });
}

/** The anchors that GitHub gives a page's headings. A repeated heading gets a number. */
function anchorsOf(page) {
  const anchors = new Set();
  for (const [, heading] of proseOf(page).matchAll(/^#+ (.+)$/gm)) {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...new Set([...prose.matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => target))]
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [file, anchor] = target.split('#');
      const resolved = file === '' ? page : path.posix.join(path.posix.dirname(page), file);
      return { from: page, target, file: resolved, anchor };
    });
}

const pages = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md'].filter((file) => existsSync(file)),
  ...filesIn('docs').filter((file) => file.endsWith('.md')),
];
const anchors = new Map(pages.map((page) => [page, anchorsOf(page)]));
const links = pages.flatMap(linksOf);

const brokenAmong = (references) =>
  references
    .filter(({ file, anchor }) => (anchor ? !anchors.get(file)?.has(anchor) : !existsSync(file)))
    .map(({ from, target }) => `${from}: ${target}`);

test('every relative link names a file that exists, and a heading that it has', () => {
  expect(links.length).toBeGreaterThan(100);
  expect(brokenAmong(links)).toEqual([]);
});

test('every page of the manual is listed in the index of its folder', () => {
  const isListed = (page) =>
    links.some(({ from, file }) => file === page && from === `${path.dirname(page)}/README.md`);
  const topics = pages.filter((page) => page.startsWith('docs/') && !page.endsWith('/README.md'));
  expect(topics.filter((page) => !isListed(page))).toEqual([]);
});

test('every page that the source names exists', () => {
  const sources = [
    ...['gateway', 'subgraphs', 'shared', 'scripts', 'test', '.ci'].flatMap(filesIn),
    ...readdirSync('.').filter((file) => /^\.\w+ignore$|^Dockerfile$|\.(js|yml)$/.test(file)),
  ].filter((file) => /\.(tsx?|m?js|graphql|yml)$|(^|\/)\.?\w+$/.test(file));
  const named = sources.flatMap((from) =>
    [...read(from).matchAll(/(?<![\w/])(?:\.\.\/)*(docs\/[\w/-]+\.\w+)(?:#([\w-]+))?/g)].map(
      ([target, file, anchor]) => ({ from, target, file, anchor }),
    ),
  );
  expect(named.length).toBeGreaterThan(3);
  expect(brokenAmong(named)).toEqual([]);
});

test('every source path that a page names exists', () => {
  const named = pages.flatMap((from) =>
    [...proseOf(from).matchAll(/`((?:gateway|subgraphs|shared|scripts|test)\/[\w./-]*)`/g)].map(
      ([, file]) => ({ from, target: file, file }),
    ),
  );
  expect(named.length).toBeGreaterThan(10);
  expect(brokenAmong(named)).toEqual([]);
});

test('every GraphQL example is valid against the public schema', () => {
  const schema = buildSchema(read('gateway/schema.graphql'));
  const examples = pages.flatMap((page) => blocksOf(page, 'graphql').map((text) => [page, text]));
  expect(examples.length).toBeGreaterThan(10);
  expect(
    examples.flatMap(([page, text]) =>
      validate(schema, parse(text)).map(({ message }) => `${page}: ${message}`),
    ),
  ).toEqual([]);
});

test("the diagrams of a post's life show exactly its transitions", () => {
  const diagrams = blocksOf('docs/development/architecture.md', 'mermaid').join('');
  const drawn = [...diagrams.matchAll(/^ *([A-Z_ &]+) -[-.] (\w+) [-.]-> ([A-Z_]+)$/gm)].flatMap(
    ([, sources, name, to]) => sources.split(' & ').map((from) => `${name}: ${from} to ${to}`),
  );
  const declared = Object.entries(POST_TRANSITIONS).flatMap(([name, { from, to }]) =>
    from.filter((status) => status !== to).map((status) => `${name}: ${status} to ${to}`),
  );
  expect(drawn.sort()).toEqual(declared.sort());
});
