import pg from 'pg';
import type { Installation } from '../installation.js';

/** Gives the work a connection of its own, without the time limits that requests have. */
export async function withClient<Value>(
  { databaseUrl }: Installation,
  work: (client: pg.Client) => Promise<Value>,
): Promise<Value> {
  const client = new pg.Client({ connectionString: databaseUrl });
  // When the connection is lost, the running query fails and reports it.
  client.on('error', () => undefined);
  await client.connect();
  try {
    // With these settings, every server writes and reads dates and numbers alike.
    await client.query(
      "set datestyle = 'ISO, MDY'; set intervalstyle = postgres; set extra_float_digits = 3",
    );
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function hasTable(client: pg.Client, name: string): Promise<boolean> {
  return (await client.query('select where to_regclass($1) is not null', [name])).rowCount === 1;
}
