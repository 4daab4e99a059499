import { existsSync } from 'node:fs';
import { inRoot, readIfPresent, ROOT, run } from './checkout.mjs';

/** Installs the packages of the lock file, unless they are all there already. */
export function install() {
  if (isInstalled()) return;
  console.error('Installing packages…');
  // `npm ci` would first empty node_modules, which a running Crier may still read.
  const command = existsSync(inRoot('node_modules')) ? ['install', '--no-save'] : ['ci'];
  // Under `npm install --global`, npm hands its settings down to this nested run.
  const place = ['--global=false', '--location=project', '--dry-run=false', `--prefix=${ROOT}`];
  const options = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  const npm = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
  run('npm', [...npm, ...command, ...place, ...options, '--loglevel=error']);
}

function isInstalled() {
  const packagesIn = (file) => JSON.parse(readIfPresent(inRoot(file)))?.packages ?? {};
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
  );
}
