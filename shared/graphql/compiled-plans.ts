import { type ExecutionResult, type GraphQLSchema, parse, validate } from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { InternalError } from '#shared/errors';
import type { SubgraphOperation } from '#shared/runtime';

const MAX_PLANS = 1000;
/**
 * This limits the cache's memory. A plan's size is hard to measure, so the cache counts the
 * characters of the queries instead. A plan takes a few hundred times as much memory as its query.
 */
const MAX_CACHED_TEXT = 500_000;

/** Runs operations on a schema, compiling each distinct text to JavaScript once. */
export class CompiledPlans {
  readonly #plans = new LRUCache<string, CompiledQuery>({
    max: MAX_PLANS,
    maxSize: MAX_CACHED_TEXT,
    sizeCalculation: (_, query) => query.length,
    memoMethod: (query) => this.#compile(query),
  });

  constructor(private readonly schema: GraphQLSchema) {}

  async execute(
    { query, variables }: SubgraphOperation,
    context: object,
  ): Promise<ExecutionResult> {
    return this.#plans.memo(query).query(undefined, context, variables ?? {});
  }

  #compile(query: string): CompiledQuery {
    const document = parse(query);
    const errors = validate(this.schema, document);
    const plan = errors.length > 0 ? { errors } : compileQuery(this.schema, document);
    if (isCompiledQuery(plan)) return plan;
    // The gateway has validated the client's operation, so the cause lies in Crier or its setup.
    throw new InternalError('A subgraph could not compile an operation.', {
      cause: plan.errors?.[0],
    });
  }
}
