import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type { Settings } from '#shared/config';
import { codeOf, ConfigError } from '#shared/errors';
import type { ProcessRole } from './roles.js';
import { startCrier, type Started } from './wiring/start-crier.js';
import { refuseUnfinishedRestore } from './backup/unfinished-restore.js';
import { openInstallation } from './open-installation.js';
import { probePort } from './ports.js';
import { stopOnSignalOrCrash } from './shutdown.js';
import { waitForDatabase } from './wait-for-database.js';

const FEW_CORES = 2;

/** Starts a process that runs until it is told to stop. */
export async function runServer(settings: Settings, role: ProcessRole): Promise<Started> {
  tuneCollector();
  // A second start finds both the data folder and the port in use. The folder is checked first,
  // because choosing another port would not help.
  const opened = await openInstallation(settings);
  try {
    const installation = {
      ...opened,
      settings: { ...opened.settings, PORT: await freePortOf(settings) },
    };
    await waitForDatabase(installation);
    await refuseUnfinishedRestore(installation);
    const started = await startCrier(installation, role);
    const { runtime } = started;
    stopOnSignalOrCrash(runtime.log, () => runtime.close().finally(() => opened.close()));
    return started;
  } catch (thrown) {
    await opened.close();
    throw thrown;
  }
}

async function freePortOf({ CRIER_HOST: host, PORT: port }: Settings): Promise<number> {
  try {
    return await probePort(host, port);
  } catch (cause) {
    const code = codeOf(cause) ?? 'unknown';
    throw code === 'EADDRINUSE'
      ? new ConfigError(
          'PORT',
          `Port ${port} is in use. Stop what listens there, or set PORT to another.`,
        )
      : new ConfigError(
          'CRIER_HOST',
          `Cannot listen on ${host}:${port} (${code}). Check CRIER_HOST and PORT.`,
          { cause },
        );
  }
}

/** Fits V8's garbage collector to a server whose requests are many and short. */
function tuneCollector(): void {
  // Under load, the objects of requests in flight survive a collection. V8 would conclude that
  // such objects live long, and allocate all later ones where they cost more to collect.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // When PostgreSQL is busy on the other core, the collector's helper threads only wait for it.
  if (availableParallelism() <= FEW_CORES) setFlagsFromString('--no-parallel-scavenge');
}
