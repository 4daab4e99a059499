// Apollo's gateway as its documentation sets it up.
import { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import pg from 'pg';
import { keyChecker, options } from './serve.mjs';

process.env.APOLLO_TELEMETRY_DISABLED = 'true';
const gateway = new ApolloGateway({
  supergraphSdl: new IntrospectAndCompose({ subgraphs: options.subgraphs }),
  buildService: ({ url }) =>
    new RemoteGraphQLDataSource({
      url,
      willSendRequest: ({ request, context }) =>
        request.http.headers.set('x-viewer', JSON.stringify(context.viewer ?? null)),
    }),
});

const holderOf = keyChecker(new pg.Pool({ connectionString: options.databaseUrl }));
const { url } = await startStandaloneServer(new ApolloServer({ gateway }), {
  listen: { host: '127.0.0.1', port: 0 },
  context: async ({ req }) => ({ viewer: await holderOf(req) }),
});
process.send({ url: url.replace(/\/$/, '') });
