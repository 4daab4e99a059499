import type { FastifyInstance } from 'fastify';
import { addressSetting, readSettings } from '#shared/config';
import type { SubgraphName } from '#shared/contracts';
import { required } from '#shared/errors';
import type { RunningSubgraph } from '#shared/graphql';
import { isAnyWorkerAlive, startWorker } from '#shared/jobs';
import type { EndpointOf, Runtime, SubgraphEndpoint } from '#shared/runtime';
import { CallerTokens, RemoteSubgraph } from '../../federation/index.js';
import {
  addHealthRoutes,
  addInternalRoutes,
  addMetricsRoute,
  addPublicRoutes,
  createServer,
  type HealthCheck,
} from '../../http/index.js';
import { type FirstCredentials, makeFirstOperator } from './first-operator.js';
import type { Installation } from '../installation.js';
import { type OpenRuntime, openRuntime } from './open-runtime.js';
import type { ProcessRole } from '../roles.js';
import { SUBGRAPHS } from './subgraphs.js';

export interface Wiring {
  runtime: OpenRuntime;
  endpointOf: EndpointOf;
  /** The subgraphs that run in this process. */
  hosted: RunningSubgraph[];
}

export interface Started {
  runtime: OpenRuntime;
  firstCredentials: FirstCredentials | null;
}

/** Opens a runtime whose ports reach every subgraph, here or elsewhere. It runs no job and opens no port. */
export async function wire(installation: Installation, role: ProcessRole): Promise<Wiring> {
  const endpoints = new Map<SubgraphName, SubgraphEndpoint>();
  const endpointOf: EndpointOf = (name) => required(endpoints.get(name), name);
  const runtime = await openRuntime(installation, endpointOf);
  const hosted: RunningSubgraph[] = [];
  await closingOnFailure(runtime, () => {
    for (const subgraph of SUBGRAPHS) {
      const { name } = subgraph;
      // A worker needs every subgraph's code for its jobs, so it depends on no other process.
      const running = ['all', 'worker', name].includes(role) ? subgraph.start(runtime) : null;
      if (running) hosted.push(running);
      endpoints.set(name, running ?? remoteSubgraph(name, runtime));
    }
  });
  return { runtime, endpointOf, hosted };
}

/** Starts one process of an installation. Closing its runtime finishes the work in flight. */
export async function startCrier(installation: Installation, role: ProcessRole): Promise<Started> {
  const wiring = await wire(installation, role);
  const { runtime } = wiring;
  return closingOnFailure(runtime, async () => {
    const { CRIER_HOST: host, PORT: port } = runtime.settings;
    const server = createServer(runtime);
    addMetricsRoute(server, runtime);
    await addRoutesOf(role, server, wiring);
    addHealthRoutes(server, runtime, await startWorkOf(role, installation, wiring));
    // The operator is made before the server listens. It is made only in an empty database, so
    // anyone who signed up sooner would leave the installation without an operator.
    const hasConsole = role === 'all' || role === 'platform-console';
    const firstCredentials = hasConsole ? await makeFirstOperator(runtime) : null;
    await server.listen({ host, port });
    runtime.onStop(() => server.close());
    return { runtime, firstCredentials };
  });
}

/**
 * Serves the API on a free loopback port, for one command's own use, and returns its address.
 * No worker is started, so no company's waiting posts are sent.
 */
export async function servePrivateApi({ runtime, endpointOf }: Wiring): Promise<string> {
  const server = createServer(runtime);
  await addPublicRoutes(server, runtime, SUBGRAPHS, endpointOf);
  runtime.onStop(() => server.close());
  return server.listen({ host: '127.0.0.1', port: 0 });
}

function remoteSubgraph(name: SubgraphName, runtime: Runtime): RemoteSubgraph {
  const setting = `CRIER_${name.toUpperCase().replace('-', '_')}_URL`;
  const url = readSettings({ [setting]: addressSetting }, runtime.environment)[setting];
  return new RemoteSubgraph(
    name,
    required(url, setting),
    new CallerTokens(runtime.keyring),
    runtime,
  );
}

async function addRoutesOf(
  role: ProcessRole,
  server: FastifyInstance,
  { runtime, endpointOf }: Wiring,
): Promise<void> {
  if (role === 'all' || role === 'gateway')
    await addPublicRoutes(server, runtime, SUBGRAPHS, endpointOf);
  const subgraph = SUBGRAPHS.find(({ name }) => name === role);
  if (subgraph) {
    await addInternalRoutes(
      server,
      subgraph,
      endpointOf(subgraph.name),
      new CallerTokens(runtime.keyring),
    );
  }
}

/** Starts the role's worker, if it has one, and returns what its readiness depends on. */
async function startWorkOf(
  role: ProcessRole,
  { databaseUrl }: Installation,
  { runtime, hosted }: Wiring,
): Promise<Record<string, HealthCheck>> {
  if (role === 'gateway') return { worker: () => isAnyWorkerAlive(runtime.connections.pool) };
  if (role !== 'all' && role !== 'worker') return {};

  const tasks = hosted.flatMap((subgraph) => subgraph.tasks);
  const listeners = hosted.flatMap((subgraph) => subgraph.listeners);
  const worker = await startWorker(databaseUrl, { tasks, listeners }, runtime.log);
  runtime.onStop(() => worker.stop());
  return { worker: () => worker.isWorking() };
}

async function closingOnFailure<Value>(
  runtime: OpenRuntime,
  work: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await work();
  } catch (thrown) {
    await runtime.close();
    throw thrown;
  }
}
