// Strips the types from the source into dist/. `npm run typecheck` is what checks them.
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const output = path.join(root, 'dist');

async function sourceFilesOf(folder) {
  const names = await readdir(path.join(root, folder), { recursive: true });
  return names
    .filter((name) => name.endsWith('.ts') && !/\.(test|d)\.ts$/.test(name))
    .map((name) => path.join(folder, name));
}

async function compile(file) {
  const { code } = await transformFile(path.join(root, file), { cwd: root });
  const target = path.join(output, file.replace(/\.ts$/, '.js'));
  await mkdir(path.dirname(target), { recursive: true });
  await writeFile(target, code);
}

await rm(output, { recursive: true, force: true });
const files = await Promise.all(['gateway', 'subgraphs', 'shared'].map(sourceFilesOf));
await Promise.all(files.flat().map(compile));
