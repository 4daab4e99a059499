import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { ConfigError } from '#shared/errors';
import { randomToken } from '#shared/secrets';
import { type Account, handOver } from './account.js';

export const HOST = '127.0.0.1';
const NAME = 'crier';
const PASSWORD_FILE = 'crier-password';
const OWN_FOLDER = '/proc/self/cwd';

/** A cluster is PostgreSQL's data folder, with the programs and the account that run on it. */
export interface Cluster {
  folder: string;
  programs: string;
  account: Account | null;
}

export type ClusterProcess = ChildProcessByStdio<Writable, null, Readable>;

export function clusterFolderIn(dataDir: string): string {
  return path.resolve(dataDir, 'postgres');
}

export async function urlOf(folder: string, port: number): Promise<string> {
  const password = await readFile(path.join(folder, PASSWORD_FILE), 'utf8');
  return `postgres://${NAME}:${password}@${HOST}:${port}/${NAME}?sslmode=disable`;
}

export function spawnOn(
  { folder, programs, account }: Cluster,
  program: 'initdb' | 'postgres',
  options: string[],
): ClusterProcess {
  // The child enters the folder while it is still root. Linux then lets it in by this name,
  // although a parent such as root's home is closed to the account.
  const PGDATA = account && existsSync(OWN_FOLDER) ? OWN_FOLDER : folder;
  return spawn(path.join(programs, program), options, {
    ...account,
    cwd: folder,
    env: { PGDATA, LC_ALL: 'C', PATH: process.env.PATH, SystemRoot: process.env.SystemRoot },
    stdio: ['pipe', 'ignore', 'pipe'],
    // Ctrl-C must reach Crier alone, which needs its database to finish the work in flight.
    detached: process.platform !== 'win32',
  });
}

/** Builds beside the final folder, so that an interrupted first start leaves nothing half made. */
export async function createCluster(cluster: Cluster): Promise<void> {
  const draft = { ...cluster, folder: `${cluster.folder}.draft` };
  await rm(draft.folder, { recursive: true, force: true, maxRetries: 10 });
  await mkdir(draft.folder, { mode: 0o700 });
  if (draft.account) await handOver(draft.folder, draft.account);

  await finish(
    spawnOn(draft, 'initdb', [
      `--username=${NAME}`,
      '--auth=reject',
      '--encoding=UTF8',
      // This locale knows the case of every letter, whichever locales the machine has.
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
    ]),
  );
  const password = randomToken();
  await finish(
    spawnOn(draft, 'postgres', ['--single', '-c', 'exit_on_error=on', 'postgres']),
    `alter role ${NAME} password '${password}'\ncreate database ${NAME}\n`,
  );
  const save = (name: string, content: string): Promise<void> =>
    writeFile(path.join(draft.folder, name), content, { mode: 0o600, flush: true });
  await save('pg_hba.conf', `host all ${NAME} ${HOST}/32 scram-sha-256\n`);
  await save(PASSWORD_FILE, password);
  if (draft.account) await handOver(draft.folder, draft.account);
  await rename(draft.folder, cluster.folder);
}

async function finish(child: ClusterProcess, input = ''): Promise<void> {
  // A program that ends before it reads is reported by its status, below.
  child.stdin.on('error', () => undefined).end(input);
  const [output] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  if (child.exitCode !== 0) throw postgresError('could not be set up', output);
}

export function postgresError(what: string, output: string): ConfigError {
  return new ConfigError(
    'CRIER_DATA_DIR',
    `The embedded PostgreSQL ${what}. Check CRIER_DATA_DIR, or set DATABASE_URL. It said:\n${output.trim()}`,
  );
}
