import type { z } from 'zod';

export type SubgraphName = 'publishing' | 'analytics' | 'platform-console';

/**
 * A call that one subgraph offers to the others. It runs for the caller's company.
 *
 * Both schemas must be able to parse their own values back from JSON, so that the call works the
 * same in process and over HTTP. Never make a port call inside a transaction, because the
 * transaction would hold its connection and locks while it waits.
 */
export interface PortCall<Input = unknown, Output = unknown> {
  subgraph: SubgraphName;
  name: string;
  input: z.ZodType<Input>;
  output: z.ZodType<Output>;
}

export function definePortCall<Input, Output>(
  subgraph: SubgraphName,
  name: string,
  schemas: { input: z.ZodType<Input>; output: z.ZodType<Output> },
): PortCall<Input, Output> {
  return { subgraph, name, ...schemas };
}
