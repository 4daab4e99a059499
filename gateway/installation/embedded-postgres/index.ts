import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '#shared/logging';
import { probePort } from '../ports.js';
import { accountFor } from './account.js';
import { type Cluster, clusterFolderIn, createCluster, HOST, urlOf } from './cluster.js';
import { clearLeftover } from './leftover.js';
import { readPidFile } from './pid-file.js';
import { findPrograms } from './programs.js';
import { type Server, startServer } from './server.js';

const RESTART_DELAY_MS = 1000;

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** Runs a PostgreSQL on this data folder, which the caller must have to itself. */
export async function startEmbeddedPostgres(
  dataDir: string,
  log: Logger,
): Promise<EmbeddedPostgres> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const folder = clusterFolderIn(dataDir);
  const account = await accountFor(folder);
  const cluster = { folder, account, programs: await findPrograms(account, dataDir, log) };
  await (existsSync(folder) ? clearLeftover(cluster, log) : createCluster(cluster));

  const port = await probePort(HOST, 0);
  const url = await urlOf(folder, port);
  return { url, stop: keepRunning(await startServer(cluster, port, log), cluster, port, log) };
}

export function hasEmbeddedPostgres(dataDir: string): boolean {
  return existsSync(clusterFolderIn(dataDir));
}

/** Returns the address of the server that another process runs on this data folder, if any. */
export async function findEmbeddedPostgres(dataDir: string): Promise<string | null> {
  const folder = clusterFolderIn(dataDir);
  const state = await readPidFile(folder);
  return state?.isReady ? urlOf(folder, state.port) : null;
}

/** Starts the server again, at the same address, whenever it ends. Returns the way to stop it. */
function keepRunning(
  first: Server,
  cluster: Cluster,
  port: number,
  log: Logger,
): () => Promise<void> {
  let current: Promise<Server | null> = Promise.resolve(first);
  let isStopping = false;

  const restart = async (): Promise<Server | null> => {
    await sleep(RESTART_DELAY_MS);
    if (isStopping) return null;
    return startServer(cluster, port, log).then(watch, (thrown: unknown) => {
      log.warn({ err: thrown }, 'The embedded PostgreSQL did not start. Trying again.');
      return restart();
    });
  };
  const watch = (server: Server): Server => {
    void server.ended.then((output) => {
      if (isStopping) return;
      log.error({ output }, 'The embedded PostgreSQL stopped. Starting it again.');
      current = restart();
    });
    return server;
  };

  watch(first);
  return async () => {
    isStopping = true;
    await (await current)?.stop();
  };
}
