import { readFileSync } from 'node:fs';
import { buildSchema, type GraphQLSchema } from 'graphql';

let schema: GraphQLSchema | undefined;

/** Reads the committed SDL, so that a process need not compose the subgraphs to know the API. */
export function publicSchema(): GraphQLSchema {
  return (schema ??= buildSchema(
    readFileSync(new URL('../schema.graphql', import.meta.url), 'utf8'),
    {
      assumeValid: true,
      noLocation: true,
    },
  ));
}
