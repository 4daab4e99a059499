import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

/** The build puts GraphiQL here, beside the page that starts it. */
const FOLDER = fileURLToPath(new URL('./explorer/', import.meta.url));
const POLICY =
  "default-src 'self' data:; script-src 'self'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

export async function addExplorerFiles(server: FastifyInstance): Promise<void> {
  await server.register(fastifyStatic, {
    root: FOLDER,
    prefix: '/graphql/explorer/',
    index: false,
  });
}

export function wantsExplorer({ method, headers }: FastifyRequest): boolean {
  return method === 'GET' && (headers.accept?.startsWith('text/html') ?? false);
}

export function explorerPage(reply: FastifyReply): FastifyReply {
  return reply
    .header('content-security-policy', POLICY)
    .header('vary', 'accept')
    .sendFile('index.html', FOLDER);
}
