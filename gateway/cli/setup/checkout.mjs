// Plain JavaScript on Node's own modules: this runs before anything is installed or built.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
const inRoot = (...names) => path.join(root, ...names);

export function install() {
  if (isInstalled()) return;
  console.error('Installing packages…');
  const command = existsSync(inRoot('node_modules')) ? ['install', '--no-save'] : ['ci'];
  // Under `npm install --global`, npm hands its settings down to this nested run.
  const place = ['--global=false', '--location=project', '--dry-run=false'];
  const options = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  const npm = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
  run(...npm, ...command, ...place, `--prefix=${root}`, ...options, '--loglevel=error');
}

export function buildServer() {
  run(process.execPath, 'gateway/cli/setup/compile.mjs');
}

/** It takes far longer than the server's build, so it runs only after a change. */
export function buildWebConsole() {
  const built = statSync(inRoot('dist/gateway/web/operations.json'), { throwIfNoEntry: false });
  const sources = readdirSync(inRoot('gateway/web'), { recursive: true })
    .map((name) => inRoot('gateway/web', name))
    .concat(inRoot('package-lock.json'));
  if (built && sources.every((file) => statSync(file).mtimeMs <= built.mtimeMs)) return;
  console.error('Building the web console…');
  run(process.execPath, 'gateway/web/build.mjs');
}

function isInstalled() {
  const packagesIn = (file) =>
    existsSync(inRoot(file)) ? JSON.parse(readFileSync(inRoot(file), 'utf8')).packages : {};
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
  );
}

/** Its output goes to stderr, since `npm pack` keeps stdout for the file's name. */
function run(program, ...parameters) {
  const { status, error } = spawnSync(program, parameters, { cwd: root, stdio: ['ignore', 2, 2] });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
