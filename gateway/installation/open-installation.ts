import { constants } from 'node:fs';
import { access, mkdir } from 'node:fs/promises';
import path from 'node:path';
import envPaths from 'env-paths';
import type { Settings } from '#shared/config';
import { codeOf, ConfigError } from '#shared/errors';
import { createLogger, type Logger } from '#shared/logging';
import type { Installation } from './installation.js';
import { lockDataFolder } from './data-folder/lock.js';
import { readSecretFile } from './data-folder/secret-file.js';
import {
  findEmbeddedPostgres,
  hasEmbeddedPostgres,
  startEmbeddedPostgres,
} from './embedded-postgres/index.js';
import { requireDatabase } from './wait-for-database.js';

export interface OpenInstallation extends Installation {
  /** Stops the embedded database, if this process started it. */
  close(): Promise<void>;
}

type OpenDatabase = Pick<OpenInstallation, 'databaseUrl' | 'close'>;

function dataDirOf(settings: Settings): string {
  return path.resolve(settings.CRIER_DATA_DIR ?? envPaths('crier', { suffix: '' }).data);
}

/**
 * Decides what the settings leave open: the data folder, the secret and the database.
 * With `besideServer`, it uses the embedded database of a Crier that is running on the folder.
 */
export async function openInstallation(
  settings: Settings,
  { besideServer = false } = {},
): Promise<OpenInstallation> {
  const log = createLogger(settings.CRIER_LOG_LEVEL);
  const dataDir = await prepareFolder(dataDirOf(settings));
  const [secret, ...previous] =
    settings.CRIER_SECRET === undefined ? await readSecretFile(dataDir) : [settings.CRIER_SECRET];
  const database =
    settings.DATABASE_URL === undefined
      ? await openEmbedded(dataDir, besideServer, log)
      : external(settings.DATABASE_URL);
  return {
    settings: {
      ...settings,
      CRIER_PREVIOUS_SECRETS: [...previous, ...settings.CRIER_PREVIOUS_SECRETS],
    },
    environment: process.env,
    secret,
    dataDir,
    log,
    ...database,
  };
}

/** Opens the installation for a command that does its work and ends, and closes it afterwards. */
export async function withInstallation<Value>(
  settings: Settings,
  options: { besideServer: boolean },
  work: (installation: Installation) => Promise<Value>,
): Promise<Value> {
  const installation = await openInstallation(settings, options);
  try {
    await requireDatabase(installation);
    return await work(installation);
  } finally {
    await installation.close();
  }
}

/** Throws if there is no installation, so that a command does not set up a new one by mistake. */
export function requireInstalled(settings: Settings): Settings {
  const dataDir = dataDirOf(settings);
  if (settings.DATABASE_URL !== undefined || hasEmbeddedPostgres(dataDir)) return settings;
  throw new ConfigError(
    'CRIER_DATA_DIR',
    `${dataDir} holds no Crier. Set CRIER_DATA_DIR or DATABASE_URL.`,
  );
}

async function prepareFolder(dataDir: string): Promise<string> {
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await access(dataDir, constants.W_OK);
    return dataDir;
  } catch (cause) {
    const message = `The data folder ${dataDir} cannot be written (${codeOf(cause) ?? 'unknown'}). Set CRIER_DATA_DIR to one that can.`;
    throw new ConfigError('CRIER_DATA_DIR', message, { cause });
  }
}

function external(databaseUrl: string): OpenDatabase {
  return { databaseUrl, close: () => Promise.resolve() };
}

async function openEmbedded(
  dataDir: string,
  besideServer: boolean,
  log: Logger,
): Promise<OpenDatabase> {
  let unlock: () => Promise<void>;
  try {
    unlock = await lockDataFolder(dataDir);
  } catch (thrown) {
    const running = besideServer ? await findEmbeddedPostgres(dataDir) : null;
    if (running === null) throw thrown;
    return external(running);
  }
  const postgres = await startEmbeddedPostgres(dataDir, log);
  return { databaseUrl: postgres.url, close: () => postgres.stop().then(unlock) };
}
