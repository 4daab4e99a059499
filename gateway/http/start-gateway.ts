import type { SubgraphName } from '#shared/contracts';
import type { Subgraph } from '#shared/graphql';
import type { Runtime, SubgraphEndpoint } from '#shared/runtime';
import { startGraph } from '../federation/start-graph.js';
import { createServer } from './create-server.js';
import { addExplorerFiles } from './explorer.js';
import { addGraphqlRoute } from './graphql-route.js';
import { addHealthRoutes, type HealthCheck } from './health-routes.js';
import { addSubgraphRoutes } from './subgraph-routes.js';

export interface GatewayParts {
  subgraphs: Subgraph[];
  endpointOf: (subgraph: SubgraphName) => SubgraphEndpoint;
  isWorkerWorking: HealthCheck;
}

/** Opens the one public door. It closes with the runtime. */
export async function startGateway(runtime: Runtime, parts: GatewayParts): Promise<void> {
  const { subgraphs, endpointOf } = parts;
  const graph = await startGraph(subgraphs, endpointOf, runtime.log);
  runtime.onStop(() => graph.stop());

  const server = createServer(runtime.log);
  await addExplorerFiles(server);
  addGraphqlRoute(server, runtime, graph);
  addHealthRoutes(server, runtime, { worker: parts.isWorkerWorking });
  for (const { name, routes } of subgraphs) {
    await addSubgraphRoutes(server, runtime, routes, endpointOf(name));
  }

  await server.listen({ host: runtime.settings.CRIER_HOST, port: runtime.settings.PORT });
  runtime.onStop(() => server.close());
}
