import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { z } from 'zod';
import { afterRestore, systemCaller } from '#shared/contracts';
import { listMigrations, migrate } from '#shared/database';
import { required } from '#shared/errors';
import { Keyring } from '#shared/secrets';
import { openObjectStore } from '#shared/storage';
import type { Installation } from '../installation.js';
import { MIGRATION_FOLDERS } from '../wiring/open-runtime.js';
import { wire } from '../wiring/start-crier.js';
import { DATABASE_SCHEMAS } from '../wiring/subgraphs.js';
import { BackupError } from './backup-error.js';
import { type Entry, readArchive, verifyArchive } from './archive.js';
import { hasTable, withClient } from './connection.js';
import { JOB_COLUMNS, type Manifest, manifestSchema, MEDIA_PREFIX } from './contents.js';
import { reseal } from './reseal.js';
import { advanceSequences, nameOf, withColumns, withoutForeignKeys } from './tables.js';
import { RESTORE_MARK } from './unfinished-restore.js';

type Restored = z.output<typeof afterRestore.output> & { createdAt: string };
type NextContent = () => Promise<Readable>;

/** Stored secrets end up encrypted with this installation's own secret. */
export async function restoreBackup(installation: Installation, file: string): Promise<Restored> {
  await verifyArchive(file);
  const entries = readArchive(file);
  const nextContent: NextContent = async () =>
    Readable.from(required((await entries.next()).value ?? null, 'another entry').content);
  const manifest = manifestSchema.safeParse(await json(await nextContent())).data;
  const known = await listMigrations(MIGRATION_FOLDERS);
  if (!manifest?.migrations.every((name) => known.some((migration) => migration.name === name))) {
    throw new BackupError(`${file} comes from a later release of Crier. Restore it with that one.`);
  }

  return withClient(installation, async (client) => {
    await beginRestore(client);
    const itsMigrations = known.filter(({ name }) => manifest.migrations.includes(name));
    await migrate(installation.databaseUrl, itsMigrations, installation.log);
    await restoreRows(client, manifest, nextContent);
    await restoreMedia(installation, entries);
    await reseal(
      client,
      new Keyring(installation.secret, [
        ...manifest.secrets,
        ...installation.settings.CRIER_PREVIOUS_SECRETS,
      ]),
    );

    const { runtime } = await wire(installation, 'all');
    const outcome = await runtime
      .ask(systemCaller('restore'), afterRestore, { backupAt: new Date(manifest.createdAt) })
      .finally(() => runtime.close());
    await client.query(`drop table ${RESTORE_MARK}`);
    return { ...outcome, createdAt: manifest.createdAt };
  });
}

async function beginRestore(client: pg.Client): Promise<void> {
  if (await hasTable(client, RESTORE_MARK)) {
    const schemas = [...DATABASE_SCHEMAS, 'crier', 'graphile_worker'].join(', ');
    await client.query(`drop schema if exists ${schemas} cascade`);
  } else if (await hasTable(client, 'crier.migration')) {
    throw new BackupError(
      'This installation is not empty. Set CRIER_DATA_DIR or DATABASE_URL to a new one.',
    );
  }
  await client.query(`create schema if not exists crier; create table ${RESTORE_MARK} ()`);
}

async function restoreRows(
  client: pg.Client,
  { tables }: Manifest,
  nextContent: NextContent,
): Promise<void> {
  const copyInto = async (target: string): Promise<void> => {
    const content = await nextContent();
    await pipeline(
      content,
      createGunzip(),
      client.query(copyStreams.from(`copy ${target} from stdin`)),
    );
  };

  await client.query('begin');
  // Migrations add some rows, which the backup has too.
  await client.query(`truncate ${tables.map(nameOf).join(', ')}`);
  await withoutForeignKeys(client, async () => {
    for (const table of tables) await copyInto(withColumns(table));
  });
  await advanceSequences(client);

  await client.query(
    'create temporary table restored_job of graphile_worker.job_spec on commit drop',
  );
  await copyInto(`restored_job (${JOB_COLUMNS})`);
  await client.query(
    'select count(*) from graphile_worker.add_jobs(array(select job::graphile_worker.job_spec from restored_job job))',
  );
  await client.query('commit');
  for (const table of tables) await client.query(`analyze ${nameOf(table)}`);
}

async function restoreMedia(
  installation: Installation,
  entries: AsyncIterable<Entry>,
): Promise<void> {
  const store = openObjectStore(installation.environment, installation.dataDir);
  for await (const { name, content } of entries) {
    await store.put(name.slice(MEDIA_PREFIX.length), Readable.from(content));
  }
}
