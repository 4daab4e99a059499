import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { required } from '#shared/errors';
import type { Logger } from '#shared/logging';
import { type Cluster, type ClusterProcess, HOST, postgresError, spawnOn } from './cluster.js';
import { readPidFile } from './pid-file.js';

const POLL_MS = 20;
const REMEMBERED_LINES = 10;
const SETTINGS = {
  listen_addresses: HOST,
  unix_socket_directories: '',
  max_connections: 300,
  timezone: 'UTC',
  log_line_prefix: '',
  log_checkpoints: 'off',
  // Failed statements are Crier's to report, and their text may be a user's.
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
};

/** One run of the server. */
export interface Server {
  /** Resolves with the last lines that the server logged. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

export async function startServer(cluster: Cluster, port: number, log: Logger): Promise<Server> {
  const settings = Object.entries({ ...SETTINGS, port }).map(([key, value]) => `--${key}=${value}`);
  const child = spawnOn(cluster, 'postgres', settings);
  await once(child, 'spawn');
  const pid = required(child.pid, 'a process id');
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  const lastLines: string[] = [];
  createInterface(child.stderr).on('line', (line) => {
    log.debug({ source: 'postgres' }, line);
    if (lastLines.push(line) > REMEMBERED_LINES) lastLines.shift();
  });
  const ended = once(child, 'close').then(() => lastLines.join('\n'));
  stopWithThisProcess(child, log);

  // There is no deadline, because recovery after a crash may take long. A server that fails exits.
  for (;;) {
    if (!isRunning()) throw postgresError('did not start', await ended);
    const state = await readPidFile(cluster.folder);
    if (state?.isReady && state.pid === pid) break;
    await sleep(POLL_MS);
  }
  return {
    ended,
    async stop() {
      if (isRunning()) requestShutdown(cluster, pid);
      await ended;
    },
  };
}

/** Asks for a fast shutdown. Only pg_ctl can send the signal on Windows, and it refuses root. */
export function requestShutdown({ programs }: Cluster, pid: number): void {
  if (process.platform === 'win32')
    spawnSync(path.join(programs, 'pg_ctl'), ['kill', 'INT', String(pid)]);
  else spawnSync('/bin/sh', ['-c', 'kill -INT "$0"', String(pid)]);
}

/** Stops the server should this process be killed: a shell waits for our end of a pipe to close. */
function stopWithThisProcess(server: ClusterProcess, log: Logger): void {
  if (process.platform === 'win32') return;
  const watcher = spawn('/bin/sh', ['-c', 'read _; kill -INT "$0"', String(server.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watcher.on('error', (error) =>
    log.warn({ err: error }, 'PostgreSQL may outlive a killed Crier.'),
  );
  server.once('exit', () => watcher.kill('SIGKILL'));
}
