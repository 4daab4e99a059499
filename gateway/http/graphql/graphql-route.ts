import { type ApolloServer, HeaderMap, type HTTPGraphQLResponse } from '@apollo/server';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLError } from 'graphql';
import type { Caller } from '#shared/contracts';
import { InternalError } from '#shared/errors';
import { type Runtime, toClientError } from '#shared/runtime';
import type { GatewayContext } from '../../federation/index.js';
import { resolveOperationText, StoredOperations } from '../../persisted-operations/index.js';
import type { Admit } from '../admission.js';
import { classifyError } from '../create-server.js';
import { DocumentLimits } from './document-limits.js';
import { explorerPage, wantsExplorer } from '../explorer.js';
import { type GraphqlRequest, readGraphqlRequest } from './graphql-request.js';
import { checkVariables } from './variable-limits.js';
import { withinDeadline } from '../within-deadline.js';

type Graph = ApolloServer<GatewayContext>;

export function addGraphqlRoute(
  server: FastifyInstance,
  runtime: Runtime,
  admit: Admit,
  graph: Graph,
): void {
  const stored = new StoredOperations(runtime);
  const limits = new DocumentLimits(runtime.publicSchema());
  const timeoutMs = runtime.settings.CRIER_REQUEST_TIMEOUT_MS;
  const tooSlow = `A request may take ${timeoutMs} ms. A mutation may still complete: check before you repeat it.`;
  server.decorateRequest('caller', null);

  server.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    // This runs before the body is read, so a broken or huge body counts against its sender too.
    async onRequest(request, reply) {
      if (wantsExplorer(request)) return explorerPage(reply);
      request.setDecorator('caller', await admit(request, reply));
      return undefined;
    },
    async handler(request, reply) {
      const caller = request.getDecorator<Caller>('caller');
      const asked = readGraphqlRequest(request);
      if (asked.isErr()) throw asked.error;
      const text = await resolveOperationText(stored, caller, asked.value);
      if (text.isErr()) return refuse(reply, text.error);
      const operation = { ...asked.value, query: text.value };
      const overLimit =
        limits.check(text.value) ?? checkVariables(runtime.publicSchema(), operation);
      if (overLimit) return refuse(reply, overLimit);

      const answer = execute(graph, request, caller, operation);
      return sendAnswer(reply, await withinDeadline(answer, timeoutMs, tooSlow));
    },
    errorHandler(thrown, request, reply) {
      const { error, status } = classifyError(thrown, request, runtime.log);
      if (status === 401) reply.header('www-authenticate', 'Bearer');
      reply.status(status).send({ errors: [toClientError(error, request.id)] });
    },
  });
}

function execute(
  graph: Graph,
  request: FastifyRequest,
  caller: Caller,
  { query, operationName, variables }: GraphqlRequest & { query: string },
): Promise<HTTPGraphQLResponse> {
  const headers = new HeaderMap();
  if (request.headers.accept) headers.set('accept', request.headers.accept);
  // A GET is passed on as a GET, so that Apollo refuses a mutation in it.
  const isPost = request.method === 'POST';
  const body = { query, ...(operationName && { operationName }), ...(variables && { variables }) };
  const search = isPost
    ? ''
    : new URLSearchParams({ ...body, variables: JSON.stringify(variables ?? {}) }).toString();
  return graph.executeHTTPGraphQLRequest({
    httpGraphQLRequest: { method: isPost ? 'POST' : 'GET', headers, search, body },
    context: () => Promise.resolve({ caller }),
  });
}

function sendAnswer(
  reply: FastifyReply,
  { status = 200, headers, body }: HTTPGraphQLResponse,
): FastifyReply {
  if (body.kind !== 'complete') throw new InternalError('The gateway began an answer in parts.');
  for (const [name, value] of headers) reply.header(name, value);
  // No cache may keep an answer: a GET has the same address for all callers, but not the same data.
  return reply.status(status).header('cache-control', 'no-store').send(body.string);
}

function refuse(reply: FastifyReply, { message, extensions }: GraphQLError): FastifyReply {
  const { http, ...shown } = extensions as { http?: { status: number } };
  const error = { message, extensions: { ...shown, requestId: reply.request.id } };
  return reply.status(http?.status ?? 400).send({ errors: [error] });
}
