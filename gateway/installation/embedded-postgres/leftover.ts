import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { codeOf } from '#shared/errors';
import type { Logger } from '#shared/logging';
import { type Cluster, failure, urlOf } from './cluster.js';
import { readPidFile, removePidFile } from './pid-file.js';
import { requestShutdown } from './server.js';

const PATIENCE_MS = 60_000;
const POLL_MS = 100;

/** Stops a server that a killed Crier left behind, or clears what a killed server left. */
export async function clearLeftover(cluster: Cluster, log: Logger): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const left = await readPidFile(cluster.folder);
    if (!left) return;
    const state = left.port > 0 ? await stateOf(await urlOf(cluster.folder, left.port)) : 'gone';
    // After a reboot the id may be any process's, so only a server that knows our password is
    // signalled. PostgreSQL would take such a process for a rival, hence the file goes.
    if (state === 'gone') return removePidFile(cluster.folder);
    if (state === 'serving') {
      log.warn({ serverPid: left.pid }, 'Stopping a PostgreSQL that an earlier run left behind.');
      requestShutdown(cluster, left.pid);
    }
    if (Date.now() > deadline) {
      throw failure('is still running', `Process ${left.pid} has not stopped. Stop it yourself.`);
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
    // Nothing listens, or a server that does not know the password. Doubt counts as busy.
    return /^(ECONNREFUSED|28...)$/.test(codeOf(thrown) ?? '') ? 'gone' : 'busy';
  } finally {
    await client.end();
  }
}
