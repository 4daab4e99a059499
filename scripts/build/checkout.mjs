// The files of this folder load only Node's own modules, because they run before any install.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const inRoot = (...names) => path.join(ROOT, ...names);

/** Lists the files under a folder, relative to it and with forward slashes on every system. */
export function listFiles(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? listFiles(path.join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
      : [entry.name],
  );
}

export function readIfPresent(file) {
  return existsSync(file) ? readFileSync(file) : null;
}

/** A reader gets the whole old file or the whole new one. A file that is right is not touched. */
export function writeAtomically(file, content, mode) {
  if (readIfPresent(file)?.equals(Buffer.from(content))) return;
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.draft`;
  writeFileSync(draft, content, { mode });
  renameSync(draft, file);
}

export function hashOf(...parts) {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex');
}

/** The program's output goes to stderr, because `npm pack` keeps stdout for the file's name. */
export function run(name, [program, ...parameters], env = process.env) {
  const { status, error } = spawnSync(program, parameters, {
    cwd: ROOT,
    env,
    stdio: ['ignore', 2, 2],
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`${name} did not succeed. Its output is above.`);
}
