import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { codeOf } from '#shared/errors';
import type { Logger } from '#shared/logging';
import { type Cluster, postgresError, urlOf } from './cluster.js';
import { readPidFile, removePidFile } from './pid-file.js';
import { requestShutdown } from './server.js';

const TIMEOUT_MS = 60_000;
const POLL_MS = 100;

/**
 * Stops a server that a killed Crier left behind, or removes the pid file of a killed server.
 *
 * The pid file alone cannot be trusted. After a reboot, its process id may belong to any program,
 * and a signal would stop that program. So we signal the process only if the server on the file's
 * port accepts this cluster's password. If no such server is there, we remove the file, because
 * PostgreSQL would take the unrelated process for a running server and refuse to start.
 */
export async function clearLeftover(cluster: Cluster, log: Logger): Promise<void> {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    const left = await readPidFile(cluster.folder);
    if (!left) return;
    const state = left.port > 0 ? await stateOf(await urlOf(cluster.folder, left.port)) : 'gone';
    if (state === 'gone') return removePidFile(cluster.folder);
    if (state === 'serving') {
      log.warn({ serverPid: left.pid }, 'Stopping a PostgreSQL that an earlier run left behind.');
      requestShutdown(cluster, left.pid);
    }
    if (Date.now() > deadline) {
      throw postgresError(
        'is still running',
        `Process ${left.pid} has not stopped. Stop it yourself.`,
      );
    }
    await sleep(POLL_MS);
  }
}

async function stateOf(url: string): Promise<'serving' | 'busy' | 'gone'> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    return 'serving';
  } catch (thrown) {
    // Our server is gone if nothing listens, or if the listener rejects our password. After any
    // other error it may still be starting or stopping.
    return /^(ECONNREFUSED|28...)$/.test(codeOf(thrown) ?? '') ? 'gone' : 'busy';
  } finally {
    await client.end();
  }
}
