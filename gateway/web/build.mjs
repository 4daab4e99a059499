// Builds the console into dist/gateway/web/: the site, and the operations that it may run.
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'vite';
import { persist, possibleTypesOf, readOperations, readSchema } from './tooling/operations.mjs';

const root = import.meta.dirname;
const output = path.join(root, '../../dist/gateway/web');

const schema = await readSchema();
const operations = persist(schema, await readOperations());

// Jest's NODE_ENV, or a developer's, would put React's development build in the site.
process.env.NODE_ENV = 'production';

await build({
  root,
  configFile: false,
  envDir: false,
  logLevel: 'warn',
  define: {
    OPERATION_HASHES: Object.fromEntries(operations.map(({ name, hash }) => [name, hash])),
    POSSIBLE_TYPES: possibleTypesOf(schema),
  },
  build: {
    outDir: path.join(output, 'site'),
    emptyOutDir: true,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    // The stylesheets use light-dark(), which older targets would rewrite.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    license: { fileName: 'assets/licenses.txt' },
    reportCompressedSize: false,
    // React, Mantine and Apollo Client, which every page needs, come to about 720 kB.
    chunkSizeWarningLimit: 800,
    // The libraries' 'use client' is for server components, and means nothing here.
    rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
  },
});

await writeFile(
  path.join(output, 'operations.json'),
  JSON.stringify(Object.fromEntries(operations.map(({ hash, text }) => [hash, text]))),
);
