import { ApolloGateway, type GraphQLDataSource } from '@apollo/gateway';
import type { Caller, SubgraphName } from '#shared/contracts';
import { required } from '#shared/errors';
import type { Logger } from '#shared/logging';
import type { EndpointOf, SubgraphEndpoint } from '#shared/runtime';

export interface GatewayContext {
  caller: Caller;
}

/** The one place that constructs an ApolloGateway. */
export function createGateway(
  supergraphSdl: string,
  endpointOf: EndpointOf,
  log: Logger,
): ApolloGateway {
  // Otherwise its constructor starts reporting to Apollo, and probes cloud metadata addresses.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  return new ApolloGateway({
    supergraphSdl,
    // The gateway's info lines say nothing that an operator can act on.
    logger: log.child({}, { level: log.isLevelEnabled('warn') ? 'warn' : log.level }),
    buildService: ({ name }) => dataSourceOf(endpointOf(name as SubgraphName)),
  });
}

function dataSourceOf(endpoint: SubgraphEndpoint): GraphQLDataSource {
  return {
    process: ({ request: { query, variables }, context }) =>
      endpoint.execute((context as GatewayContext).caller, {
        query: required(query, 'a query'),
        variables,
      }),
  };
}
