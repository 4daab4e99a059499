import type { SubgraphName } from '#shared/contracts';
import { required } from '#shared/errors';
import type { RunningSubgraph } from '#shared/graphql';
import { startWorker } from '#shared/jobs';
import type { Runtime } from '#shared/runtime';
import { startGateway } from '../http/start-gateway.js';
import { type Installation, localUrlOf } from './installation.js';
import { openRuntime } from './open-runtime.js';
import { SUBGRAPHS } from './subgraphs.js';

export interface RunningCrier {
  url: string;
  runtime: Runtime;
  /** Finishes the requests and jobs in hand. */
  stop(): Promise<void>;
}

/** Runs all of Crier in this process: the gateway, the subgraphs and a worker. */
export async function startCrier(installation: Installation): Promise<RunningCrier> {
  const running = new Map<SubgraphName, RunningSubgraph>();
  const endpointOf = (name: SubgraphName): RunningSubgraph => required(running.get(name), name);
  const runtime = await openRuntime(installation, endpointOf);
  try {
    for (const subgraph of SUBGRAPHS) running.set(subgraph.name, subgraph.start(runtime));

    const tasks = [...running.values()].flatMap((subgraph) => subgraph.tasks);
    const listeners = [...running.values()].flatMap((subgraph) => subgraph.listeners);
    const worker = await startWorker(installation.databaseUrl, { tasks, listeners }, runtime.log);
    runtime.onStop(() => worker.stop());

    await startGateway(runtime, {
      subgraphs: SUBGRAPHS,
      endpointOf,
      isWorkerWorking: () => worker.isWorking(),
    });
  } catch (thrown) {
    await runtime.close();
    throw thrown;
  }
  return { url: localUrlOf(runtime.settings), runtime, stop: () => runtime.close() };
}
