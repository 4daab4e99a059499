import type { Settings } from '#shared/config';
import { codeOf, ConfigError } from '#shared/errors';
import type { Role } from '../wiring/roles.js';
import { startCrier, type Started } from '../wiring/start-crier.js';
import { refuseUnfinishedRestore } from './backup/unfinished-restore.js';
import { openInstallation } from './open-installation.js';
import { probePort } from './ports.js';
import { stopOnSignalOrCrash } from './shutdown.js';
import { tuneCollector } from './tune-collector.js';
import { waitForDatabase } from './wait-for-database.js';

/** Starts a process that runs until it is told to stop. */
export async function runServer(settings: Settings, role: Role): Promise<Started> {
  tuneCollector();
  // The folder comes first: of a second start's two complaints, it is the one that matters.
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
