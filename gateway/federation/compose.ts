import { composeServices, type CompositionSuccess } from '@apollo/composition';
import { lexicographicSortSchema, parse, printSchema } from 'graphql';
import { InternalError } from '#shared/errors';
import type { Subgraph } from '#shared/graphql';

/** Composes from the subgraphs' own code, so the gateway starts although one of them is down. */
export function composeSupergraph(subgraphs: Subgraph[]): string {
  // Proving that every query can be planned is slow, and `publicSchemaOf` does it in the tests.
  return compose(subgraphs, { runSatisfiability: false }).supergraphSdl;
}

/** Returns the SDL that clients see. */
export function publicSchemaOf(subgraphs: Subgraph[]): string {
  const { schema } = compose(subgraphs, { runSatisfiability: true });
  return `${printSchema(lexicographicSortSchema(schema.toAPISchema().toGraphQLJSSchema()))}\n`;
}

function compose(
  subgraphs: Subgraph[],
  options: { runSatisfiability: boolean },
): CompositionSuccess {
  const composed = composeServices(
    subgraphs.map((subgraph) => ({
      name: subgraph.name,
      url: subgraph.name,
      typeDefs: parse(subgraph.schema().sdl),
    })),
    options,
  );
  if (composed.errors) {
    const reasons = composed.errors.map(({ message }) => message).join('\n');
    throw new InternalError(`The subgraphs do not compose:\n${reasons}`);
  }
  return composed;
}
