import type { FastifyInstance } from 'fastify';
import type { Runtime } from '#shared/runtime';
import { withinDeadline } from './within-deadline.js';

const CHECK_TIMEOUT_MS = 4000;

export type HealthCheck = () => boolean | Promise<boolean>;

/** `/healthz` says that the process is alive; `/readyz`, that the database and these checks pass. */
export function addHealthRoutes(
  server: FastifyInstance,
  runtime: Runtime,
  checks: Record<string, HealthCheck>,
): void {
  const database: HealthCheck = async () =>
    (await runtime.connections.pool.query('select')).rowCount === 1;

  server.get('/healthz', () => ({ status: 'alive' }));
  server.get('/readyz', async (_, reply) => {
    const outcomes = await Promise.all(
      Object.entries({ database, ...checks }).map(async ([name, check]) => {
        try {
          return [
            name,
            await withinDeadline(Promise.resolve(check()), CHECK_TIMEOUT_MS, 'It did not answer.'),
          ] as const;
        } catch (thrown) {
          runtime.log.warn({ err: thrown, check: name }, 'A readiness check failed.');
          return [name, false] as const;
        }
      }),
    );
    const isReady = outcomes.every(([, passes]) => passes);
    reply.status(isReady ? 200 : 503);
    return { status: isReady ? 'ready' : 'not ready', checks: Object.fromEntries(outcomes) };
  });
}
