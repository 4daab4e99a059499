// Vite builds the web console into a folder of its own (see vite.config.js). This file then moves
// the result into dist/, which Vite cannot do safely while a Crier serves the site from there.
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { hashOf, inRoot, listFiles, readIfPresent, run, writeAtomically } from './checkout.mjs';

/** Vite's own way to load its config would give the config's plugins two copies of `graphql`. */
export const VITE = [inRoot('node_modules/vite/bin/vite.js'), '--configLoader=native'];
export const VITE_OUTPUT = inRoot('.crier/console-build');

const OUTPUT = inRoot('dist/gateway/web');
const ASSETS = path.join(OUTPUT, 'site/assets');
/** The gateway serves this folder too, and package.json leaves it out of a pack. */
const OLD_ASSETS = path.join(OUTPUT, 'old-assets');
const KEEP_OLD_ASSETS_MS = 7 * 86_400_000;
const SOURCE_HASH = path.join(OUTPUT, 'source-hash');

const OTHER_INPUTS = [
  'gateway/schema.graphql',
  'package-lock.json',
  'scripts/build/console.mjs',
  'scripts/console/operations.mjs',
  'vite.config.js',
];

export function buildConsole() {
  const hash = hashOfSources();
  if (readIfPresent(SOURCE_HASH)?.toString() === hash) return;
  console.error('Building the web console…');
  // Jest's NODE_ENV, or a developer's, would put React's development build in the site.
  run('Vite', [process.execPath, ...VITE, 'build'], { ...process.env, NODE_ENV: 'production' });

  rmSync(SOURCE_HASH, { force: true });
  const assets = listFiles(path.join(VITE_OUTPUT, 'assets'));
  const publish = (name, folder) =>
    writeAtomically(path.join(folder, name), readFileSync(path.join(VITE_OUTPUT, name)));
  // The page comes last, so that everything it names is there when a browser gets it.
  for (const name of assets) publish(`assets/${name}`, path.join(OUTPUT, 'site'));
  publish('operations.json', OUTPUT);
  publish('index.html', path.join(OUTPUT, 'site'));
  retireAssets(listFiles(ASSETS).filter((name) => !assets.includes(name)));
  writeAtomically(SOURCE_HASH, hash);
  rmSync(VITE_OUTPUT, { recursive: true });
}

function hashOfSources() {
  const sources = listFiles(inRoot('gateway/web'))
    .filter((name) => !/\.test\.ts$|(^|\/)\./.test(name))
    .map((name) => `gateway/web/${name}`)
    .sort();
  return hashOf(
    ...[...sources, ...OTHER_INPUTS].flatMap((name) => [name, readFileSync(inRoot(name))]),
  );
}

/** A page that was opened before this build still loads its code by the old names. */
function retireAssets(names) {
  const now = new Date();
  mkdirSync(OLD_ASSETS, { recursive: true });
  for (const name of names) {
    utimesSync(path.join(ASSETS, name), now, now);
    renameSync(path.join(ASSETS, name), path.join(OLD_ASSETS, name));
  }
  for (const name of listFiles(OLD_ASSETS)) {
    const file = path.join(OLD_ASSETS, name);
    if (now - statSync(file).mtime > KEEP_OLD_ASSETS_MS) rmSync(file);
  }
}
