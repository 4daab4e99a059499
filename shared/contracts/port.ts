import type { z } from 'zod';

export type SubgraphName = 'publishing' | 'analytics' | 'platform-console';

/**
 * One question that a subgraph answers for the others, for the asker's company. Both schemas must
 * read their own values back from JSON, so that it works in process and over HTTP alike.
 * Never ask inside a transaction: it would hold a connection and its locks while it waits.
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
