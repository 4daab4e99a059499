import type { FormattedExecutionResult } from 'graphql';
import type { Caller, PortCall, SubgraphName } from '#shared/contracts';
import type { RouteAddress, RouteRequest, RouteResponse } from './route.js';

export interface SubgraphOperation {
  query: string;
  variables?: Record<string, unknown>;
}

/** A subgraph as the rest of Crier sees it, whether it runs in this process or another. */
export interface SubgraphEndpoint {
  /** This never rejects. Errors are logged and masked, and come back in `errors`. */
  execute(caller: Caller, operation: SubgraphOperation): Promise<FormattedExecutionResult>;
  /** This rejects on an unexpected error, which the calling request or job then logs. */
  answer<Input, Output>(
    caller: Caller,
    call: PortCall<Input, Output>,
    input: Input,
  ): Promise<Output>;
  /** This never rejects. Errors are logged and masked, and come back as problem details. */
  serve(caller: Caller, address: RouteAddress, request: RouteRequest): Promise<RouteResponse>;
}

export type EndpointOf = (subgraph: SubgraphName) => SubgraphEndpoint;
