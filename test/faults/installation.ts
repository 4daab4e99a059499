import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createLogger } from '#shared/logging';
import { startEmbeddedPostgres } from '../../gateway/installation/embedded-postgres/index.js';
import { Crier } from '../support/crier.js';
import { eventually } from '../support/eventually.js';
import { createSettings, freePort, launch, newFolder, runSql } from '../support/processes.mjs';
import { startRedis } from '../support/redis.js';

/** A gateway, its subgraphs and two workers, on a PostgreSQL and a Redis that may be crashed. */
export async function startInstallation(overrides) {
  const folder = newFolder();
  const postgres = await startEmbeddedPostgres(folder, createLogger('silent'));
  let redis = await startRedis();
  const [gateway, publishing, platformConsole, analytics, ...workerPorts] = await Promise.all(
    Array.from({ length: 6 }, freePort),
  );
  const urlOf = (port) => `http://127.0.0.1:${port}`;
  const settings = await createSettings({
    ...overrides,
    PORT: String(gateway),
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    CRIER_PUBLIC_URL: urlOf(gateway),
    CRIER_PUBLISHING_URL: urlOf(publishing),
    CRIER_PLATFORM_CONSOLE_URL: urlOf(platformConsole),
    // Nothing here asks it.
    CRIER_ANALYTICS_URL: urlOf(analytics),
  });
  const serve = (role, port) => launch(['serve', role], { ...settings, PORT: String(port) });
  const [workers, servers] = await Promise.all([
    Promise.all(workerPorts.map((port) => serve('worker', port))),
    Promise.all([
      serve('gateway', gateway),
      serve('publishing', publishing),
      serve('platform-console', platformConsole),
    ]),
  ]);
  const postmaster = () =>
    Number(readFileSync(path.join(folder, 'postgres/postmaster.pid'), 'utf8').split('\n')[0]);

  return {
    crier: new Crier(settings, servers[0]),
    /** Processes that ended although nobody killed them. */
    crashed: () =>
      [...workers, ...servers]
        .filter(({ child }) => child.exitCode !== null)
        .map(({ logFile }) => readFileSync(logFile, 'utf8').slice(-2000)),
    async killWorker(index: number) {
      await workers[index].stop('SIGKILL');
      workers[index] = await serve('worker', workerPorts[index]);
    },
    /** SIGQUIT is PostgreSQL's stop without a checkpoint. It is started again, and recovers. */
    async crashPostgres() {
      const pid = postmaster();
      process.kill(pid, 'SIGQUIT');
      await eventually(async () => {
        expect(postmaster()).not.toBe(pid);
        await runSql(postgres.url, 'select');
      });
    },
    async restartRedis() {
      await redis.stop();
      redis = await startRedis(Number(new URL(redis.url).port));
    },
    async stop() {
      await Promise.all([...workers, ...servers, redis].map((running) => running.stop('SIGKILL')));
      await postgres.stop();
    },
  };
}
