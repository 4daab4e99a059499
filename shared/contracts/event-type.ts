import type { z } from 'zod';

/** A kind of event. Any feature of any subgraph may listen for it. */
export interface EventType<Data = unknown> {
  type: string;
  schema: z.ZodType<Data>;
}

export function defineEvent<Data>(type: string, schema: z.ZodType<Data>): EventType<Data> {
  return { type, schema };
}
