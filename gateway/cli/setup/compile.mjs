// Strips the types from the source into dist/. `npm run typecheck` is what checks them.
import { chmod, cp, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { transformFile } from '@swc/core';
import { root } from './checkout.mjs';

const output = path.join(root, 'dist');
/** It has a build of its own. */
const WEB_CONSOLE = path.join('gateway', 'web');

async function sourceFilesOf(folder) {
  const names = await readdir(path.join(root, folder), { recursive: true });
  return names
    .filter((name) => name.endsWith('.ts') && !/\.(test|d)\.ts$/.test(name))
    .map((name) => path.join(folder, name))
    .filter((file) => !file.startsWith(WEB_CONSOLE));
}

async function compile(file) {
  const { code } = await transformFile(path.join(root, file), { cwd: root });
  const target = path.join(output, file.replace(/\.ts$/, '.js'));
  await mkdir(path.dirname(target), { recursive: true });
  await writeFile(target, code);
}

/** Ships GraphiQL with the build, so that the explorer needs no other host. */
async function copyExplorer() {
  const folder = 'gateway/http/explorer';
  await cp(path.join(root, folder), path.join(output, folder), { recursive: true });
  for (const [name, file] of [
    ['react', 'umd/react.production.min.js'],
    ['react-dom', 'umd/react-dom.production.min.js'],
    ['graphiql', 'graphiql.min.js'],
    ['graphiql', 'graphiql.min.css'],
  ]) {
    const home = path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
    await cp(path.join(home, file), path.join(output, folder, path.basename(file)));
  }
}

async function clean() {
  await mkdir(path.join(output, 'gateway'), { recursive: true });
  const built = (await readdir(path.join(output, 'gateway'))).map((name) =>
    path.join('gateway', name),
  );
  for (const name of ['shared', 'subgraphs', ...built].filter((name) => name !== WEB_CONSOLE)) {
    await rm(path.join(output, name), { recursive: true, force: true });
  }
}

await clean();
const files = await Promise.all(['gateway', 'subgraphs', 'shared'].map(sourceFilesOf));
await Promise.all(files.flat().map(compile));
await copyExplorer();
await cp(path.join(root, 'gateway/schema.graphql'), path.join(output, 'gateway/schema.graphql'));
await chmod(path.join(output, 'gateway/cli/main.js'), 0o755);
