import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { AppError, ConfigError, ServiceUnavailableError } from '#shared/errors';
import { toProblemDetails } from '#shared/runtime';
import { createServer, send } from '../http/index.js';
import type { Installation } from './installation.js';

const RETRY_MS = 1000;
const CONNECT_TIMEOUT_MS = 5000;

/** A process may start before its database. Meanwhile it is alive, and not ready. */
export async function waitForDatabase(installation: Installation): Promise<void> {
  const { databaseUrl, settings, log } = installation;
  let outage = await outageOf(databaseUrl);
  if (!outage) return;

  const server = createServer(installation);
  const unavailable = new ServiceUnavailableError('The database is away.');
  server.get('/healthz', () => ({ status: 'alive' }));
  server.all('/*', (request, reply) => send(reply, toProblemDetails(unavailable, request.id)));
  await server.listen({ host: settings.CRIER_HOST, port: settings.PORT });
  try {
    for (; outage; outage = await outageOf(databaseUrl)) {
      log.warn({ reason: outage.message }, 'Waiting for the database.');
      await sleep(RETRY_MS);
    }
  } finally {
    await server.close();
  }
}

/** Throws at once if the database is away, for a command that should not wait. */
export async function requireDatabase({ databaseUrl }: Installation): Promise<void> {
  const outage = await outageOf(databaseUrl);
  if (outage) throw outage;
}

/** Returns null if the database answers. Throws what waiting cannot mend, such as a wrong password. */
async function outageOf(databaseUrl: string): Promise<ConfigError | null> {
  try {
    const client = new pg.Client({
      connectionString: databaseUrl,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    });
    client.on('error', () => undefined);
    await client.connect().finally(() => client.end());
    return null;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const error = new ConfigError(
      'DATABASE_URL',
      `The database of DATABASE_URL cannot be used: ${reason}`,
      { cause },
    );
    if (AppError.from(cause) instanceof ServiceUnavailableError || reason.includes('timeout'))
      return error;
    throw error;
  }
}
