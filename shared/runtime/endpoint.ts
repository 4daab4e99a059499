import type { FormattedExecutionResult } from 'graphql';
import type { Caller, PortCall, SubgraphName } from '#shared/contracts';
import type { RouteAddress, RouteRequest, RouteResponse } from './route.js';

export interface SubgraphOperation {
  query: string;
  variables?: Record<string, unknown>;
}

/** A subgraph as the rest of Crier sees it, whether it runs in this process or another. */
export interface SubgraphEndpoint {
  /** Never rejects: failures come back logged and masked, in `errors`. */
  execute(caller: Caller, operation: SubgraphOperation): Promise<FormattedExecutionResult>;
  /** Rejects on a fault, for the asker's own boundary to log. */
  answer<Input, Output>(
    caller: Caller,
    call: PortCall<Input, Output>,
    input: Input,
  ): Promise<Output>;
  /** Never rejects: failures come back logged and masked, as problem details. */
  serve(caller: Caller, address: RouteAddress, request: RouteRequest): Promise<RouteResponse>;
}

export type EndpointOf = (subgraph: SubgraphName) => SubgraphEndpoint;
