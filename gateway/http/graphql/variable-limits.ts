import { getOperationAST, getVariableValues, GraphQLError, type GraphQLSchema } from 'graphql';
import { parseWithinLimits } from '#shared/graphql';
import type { GraphqlRequest } from './graphql-request.js';

const MAX_DEPTH = 50;
/** Apollo describes every bad value, which for a long list of them takes minutes. */
const MOST_VALUES_LEFT_TO_APOLLO = 200;

/** Returns the error for variables that Apollo should not be given, or null. */
export function checkVariables(
  schema: GraphQLSchema,
  { query, operationName, variables = {} }: GraphqlRequest & { query: string },
): GraphQLError | null {
  let count = 0;
  for (let depth = 0, level: unknown[] = Object.values(variables); level.length > 0; depth++) {
    if (depth > MAX_DEPTH) {
      return new GraphQLError(`Variables may be nested ${MAX_DEPTH} levels deep.`, {
        extensions: { code: 'TOO_DEEP', limit: MAX_DEPTH },
      });
    }
    count += level.length;
    level = level.flatMap((value): unknown[] =>
      typeof value === 'object' && value !== null ? Object.values(value) : [],
    );
  }
  if (count <= MOST_VALUES_LEFT_TO_APOLLO) return null;

  const operation = parseWithinLimits(schema, query).match(
    (document) => getOperationAST(document, operationName),
    () => null,
  );
  const [first] =
    getVariableValues(schema, operation?.variableDefinitions ?? [], variables, { maxErrors: 1 })
      .errors ?? [];
  return first ? new GraphQLError(first.message, { extensions: { code: 'BAD_USER_INPUT' } }) : null;
}
