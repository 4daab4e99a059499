import type { GraphQLError, GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { parseWithinLimits } from '#shared/graphql';

/** The cache holds at most this many characters. */
const MAX_CACHED_TEXT = 5_000_000;

/** Checks a document's size, depth and aliases. A text that has passed is not measured again. */
export class DocumentLimits {
  readonly #passed = new LRUCache<string, true>({
    max: 10_000,
    maxSize: MAX_CACHED_TEXT,
    sizeCalculation: (_, text) => text.length,
  });

  constructor(private readonly schema: GraphQLSchema) {}

  check(text: string): GraphQLError | null {
    if (this.#passed.get(text)) return null;
    const parsed = parseWithinLimits(this.schema, text);
    if (parsed.isOk()) this.#passed.set(text, true);
    // Apollo reports bad syntax itself, with its place.
    return parsed.isErr() && parsed.error.extensions.code !== 'GRAPHQL_PARSE_FAILED'
      ? parsed.error
      : null;
  }
}
