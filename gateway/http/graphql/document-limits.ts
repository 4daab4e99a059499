import type { GraphQLError, GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { parseWithinLimits } from '#shared/graphql';

/** In characters. */
const MAX_CACHED_TEXT = 5_000_000;

/** Measures each distinct text once. */
export class DocumentLimits {
  readonly #passed = new LRUCache<string, true>({
    max: 10_000,
    maxSize: MAX_CACHED_TEXT,
    sizeCalculation: (_, text) => text.length,
  });

  constructor(private readonly schema: GraphQLSchema) {}

  refusalOf(text: string): GraphQLError | null {
    if (this.#passed.get(text)) return null;
    const parsed = parseWithinLimits(this.schema, text);
    if (parsed.isOk()) this.#passed.set(text, true);
    // Apollo reports bad syntax itself, with its place.
    return parsed.isErr() && parsed.error.extensions.code !== 'GRAPHQL_PARSE_FAILED'
      ? parsed.error
      : null;
  }
}
