import type { ApolloServer } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Caller } from '#shared/contracts';
import { required } from '#shared/errors';
import { type Runtime, toClientError } from '#shared/runtime';
import type { GatewayContext } from '../federation/create-gateway.js';
import { failureOf } from './create-server.js';
import { explorerPage, wantsExplorer } from './explorer.js';
import { identify } from './identify.js';

export function addGraphqlRoute(
  server: FastifyInstance,
  runtime: Runtime,
  graph: ApolloServer<GatewayContext>,
): void {
  const callers = new WeakMap<FastifyRequest, Caller>();
  server.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    async preHandler(request, reply) {
      if (wantsExplorer(request)) return explorerPage(reply);
      const caller = await identify(runtime, request);
      if (caller.isErr()) throw caller.error;
      callers.set(request, caller.value);
      return undefined;
    },
    handler: fastifyApolloHandler(graph, {
      context: (request) => Promise.resolve({ caller: required(callers.get(request), 'a caller') }),
    }),
    errorHandler(thrown, request, reply) {
      const { error, status } = failureOf(thrown, request, runtime.log);
      if (status === 401) reply.header('www-authenticate', 'Bearer');
      reply.status(status).send({ errors: [toClientError(error, request.id)] });
    },
  });
}
