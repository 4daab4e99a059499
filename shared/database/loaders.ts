import DataLoader from 'dataloader';
import { isId } from '#shared/errors';
import type { Database } from './database.js';

interface HasDatabase {
  db: Database;
}

export type Loader<Context, Value> = (context: Context, key: string) => Promise<Value>;

/**
 * Combines the keys that one context asks for in one tick into a single fetch. It caches nothing,
 * so a read that follows a mutation is never stale.
 */
export function batched<Context extends object, Value>(
  fetch: (context: Context, keys: string[]) => Promise<(key: string) => Value>,
): Loader<Context, Value> {
  // The loader is stored on the context and not in a WeakMap. V8's quick collections of young
  // objects treat a WeakMap's values as alive, so each request's data would stay in memory until a
  // full collection.
  const slot = Symbol('loader');
  return (context, key) => {
    const withLoaders = context as Partial<Record<typeof slot, DataLoader<string, Value>>>;
    const loader = (withLoaders[slot] ??= new DataLoader<string, Value>(
      async (keys) => keys.map(await fetch(context, [...new Set(keys)])),
      { cache: false },
    ));
    return loader.load(key);
  };
}

/** Loads the row that belongs to a UUID. A malformed UUID finds nothing. */
export function loaderOfOne<Row>(
  fetch: (db: Database, ids: string[]) => Promise<Row[]>,
  idOf: (row: Row) => string,
): Loader<HasDatabase, Row | null> {
  return batched(async ({ db }: HasDatabase, ids) => {
    const rows = new Map((await fetch(db, ids.filter(isId))).map((row) => [idOf(row), row]));
    return (id) => rows.get(id.toLowerCase()) ?? null;
  });
}

/** Loads the rows that belong to a UUID, in the order fetched. */
export function loaderOfMany<Row>(
  fetch: (db: Database, ids: string[]) => Promise<Row[]>,
  idOf: (row: Row) => string,
): Loader<HasDatabase, Row[]> {
  return batched(async ({ db }: HasDatabase, ids) => {
    const groups = new Map<string, Row[]>(ids.map((id) => [id.toLowerCase(), []]));
    for (const row of await fetch(db, ids.filter(isId))) groups.get(idOf(row))?.push(row);
    return (id) => groups.get(id.toLowerCase()) ?? [];
  });
}
