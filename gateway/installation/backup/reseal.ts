import pg from 'pg';
import type { Keyring } from '#shared/secrets';
import { listTables, nameOf } from './tables.js';

const BATCH_SIZE = 500;

/**
 * A column, or a key inside one, that stores encrypted text. `value` is SQL that reads the text,
 * and `assignment` is SQL that sets it to `$1`.
 */
interface EncryptedColumn {
  table: string;
  value: string;
  assignment: string;
}

/** An email that has not been sent yet is kept encrypted in its job's payload. */
const WAITING_MAIL: EncryptedColumn = {
  table: 'graphile_worker._private_jobs',
  value: `payload #>> '{data,sealedMail}'`,
  assignment: `payload = jsonb_set(payload::jsonb, '{data,sealedMail}', to_jsonb($1::text))::json`,
};

/** Encrypts again whatever an earlier secret sealed, and returns how much. Crier may be running. */
export async function reseal(client: pg.Client, keyring: Keyring): Promise<number> {
  let count = 0;
  for (const column of await encryptedColumnsIn(client))
    count += await resealColumn(client, keyring, column);
  return count;
}

/** Counts the stored values that none of the keyring's secrets can decrypt. */
export async function countUnopenable(client: pg.Client, keyring: Keyring): Promise<number> {
  let count = 0;
  for (const { table, value } of await encryptedColumnsIn(client)) {
    const { rowCount } = await client.query(
      `select from ${table} where split_part(${value}, '.', 1) <> all($1)`,
      [keyring.keyIds],
    );
    count += rowCount ?? 0;
  }
  return count;
}

async function encryptedColumnsIn(client: pg.Client): Promise<EncryptedColumn[]> {
  const columns = (await listTables(client)).flatMap((table) =>
    table.columns
      .filter((column) => column.startsWith('sealed_'))
      .map(pg.escapeIdentifier)
      .map((column) => ({ table: nameOf(table), value: column, assignment: `${column} = $1` })),
  );
  return [...columns, WAITING_MAIL];
}

async function resealColumn(
  client: pg.Client,
  keyring: Keyring,
  { table, value, assignment }: EncryptedColumn,
): Promise<number> {
  for (let count = 0; ;) {
    const { rows } = await client.query<{ ctid: string; sealed: string }>(
      `select ctid, ${value} as sealed from ${table} where split_part(${value}, '.', 1) = any($1) limit ${BATCH_SIZE}`,
      [keyring.keyIds.filter((id) => id !== keyring.keyId)],
    );
    if (rows.length === 0) return count;
    for (const { ctid, sealed } of rows) {
      // A row that changed meanwhile, as by a token's refresh, keeps its newer value.
      const { rowCount } = await client.query(
        `update ${table} set ${assignment} where ctid = $2 and ${value} = $3`,
        [keyring.seal(keyring.open(sealed)), ctid, sealed],
      );
      count += rowCount ?? 0;
    }
  }
}
