import { readdir } from 'node:fs/promises';
import { type Migration, Migrator } from '@mikro-orm/migrations';
import { type Constructor, type MigrationObject, MikroORM } from '@mikro-orm/postgresql';
import { runMigrations } from 'graphile-worker';
import pg from 'pg';
import { ConfigError, required } from '#shared/errors';
import type { Logger } from '#shared/logging';
import { ormOptions } from './connections.js';
import { workerLogger } from './worker-logger.js';

const MIGRATION_LOCK = 7_274_653;
const OLDEST_SERVER_VERSION = 150_000;

/** A folder of migrations, run in the order of their file names. Each file exports one class. */
export interface MigrationFolder {
  owner: string;
  folder: URL;
}

export async function listMigrations(folders: MigrationFolder[]): Promise<MigrationObject[]> {
  const migrations: MigrationObject[] = [];
  for (const { owner, folder } of folders) {
    const files = (await readdir(folder)).filter((file) => file.endsWith('.js')).sort();
    for (const file of files) {
      const exported = (await import(new URL(file, folder).href)) as Record<
        string,
        Constructor<Migration>
      >;
      const name = `${owner}:${file.replace(/\.js$/, '')}`;
      migrations.push({ name, class: required(Object.values(exported)[0], `a class in ${name}`) });
    }
  }
  return migrations;
}

/** Brings the database up to date. If several processes start together, they migrate one by one. */
export async function migrate(
  url: string,
  migrations: MigrationObject[],
  log: Logger,
): Promise<void> {
  const lockClient = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  lockClient.on('error', (error) => log.warn({ err: error }, 'The migration lock was lost.'));
  await lockClient.connect();
  try {
    await checkServer(lockClient);
    await lockClient.query('select pg_advisory_lock($1)', [MIGRATION_LOCK]);
    await lockClient.query('create schema if not exists crier');
    await runMigrations({ connectionString: url, logger: workerLogger(log) });
    await applyPending(url, migrations, log);
  } finally {
    await lockClient.end();
  }
}

async function checkServer(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `select where current_setting('server_version_num')::int >= $1
       and current_setting('server_encoding') = 'UTF8'`,
    [OLDEST_SERVER_VERSION],
  );
  if (rowCount === 0) {
    throw new ConfigError(
      'DATABASE_URL',
      'DATABASE_URL must name a UTF8 database on PostgreSQL 15 or later.',
    );
  }
}

async function applyPending(
  url: string,
  migrationsList: MigrationObject[],
  log: Logger,
): Promise<void> {
  const orm = await MikroORM.init({
    ...ormOptions(url, log),
    extensions: [Migrator],
    migrations: {
      migrationsList,
      tableName: 'crier.migration',
      silent: true,
      snapshot: false,
      disableForeignKeys: false,
    },
  });
  try {
    const applied = await orm.migrator.up();
    if (applied.length > 0) log.debug({ migrations: applied.map(({ name }) => name) }, 'Migrated.');
  } finally {
    await orm.close();
  }
}
