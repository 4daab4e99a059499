import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { AppError, AuthError } from '#shared/errors';
import type { Subgraph } from '#shared/graphql';
import { describeError } from '#shared/logging';
import type { SubgraphEndpoint } from '#shared/runtime';
import type { Admit } from './admission.js';
import { addSubgraphRoutes } from './subgraph-routes.js';
import { CALLER_HEADER, type CallerTokens } from '../federation/index.js';

/** This is above the public limit, because the gateway adds entities' keys to what a client sent. */
const bodyLimit = 32 * 1024 * 1024;

const operationSchema = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).optional(),
});
const portCallSchema = z.object({ input: z.unknown() });

/** Serves one subgraph to Crier's other processes, and to nobody else. */
export async function addInternalRoutes(
  server: FastifyInstance,
  { name, routes, portCalls }: Subgraph,
  endpoint: SubgraphEndpoint,
  tokens: CallerTokens,
): Promise<void> {
  const admit: Admit = async ({ headers: { [CALLER_HEADER]: token } }) => {
    const caller = typeof token === 'string' && (await tokens.read(token, name));
    if (!caller) throw new AuthError('A subgraph answers only Crier. Call the gateway.');
    return caller;
  };

  server.post('/graphql', { bodyLimit }, async (request, reply) =>
    endpoint.execute(await admit(request, reply), operationSchema.parse(request.body)),
  );
  for (const call of portCalls) {
    server.post(`/port/${call.name}`, { bodyLimit }, async (request, reply) => {
      const caller = await admit(request, reply);
      try {
        return {
          output: await endpoint.answer(caller, call, portCallSchema.parse(request.body).input),
        };
      } catch (thrown) {
        // The calling process logs this error, as it would if both ran in one process.
        const error = AppError.from(thrown);
        return reply.status(error.statusCode).send({ failure: describeError(error) });
      }
    });
  }
  await addSubgraphRoutes(server, admit, routes, endpoint);
}
