import { LRUCache } from 'lru-cache';
import type { z } from 'zod';
import {
  bareOperationId,
  type Caller,
  findOperation,
  MANIFESTS_CHANGED,
  MAX_OPERATION_ID_LENGTH,
} from '#shared/contracts';
import { findUnstorableText } from '#shared/errors';
import type { Runtime } from '#shared/runtime';
import { sha256 } from '#shared/secrets';
import { ConsoleOperations } from './console-operations.js';

/** A process that missed the signal of a change runs a retired operation for at most this long. */
const FRESH_FOR_MS = 3000;
const MAX_CACHED_TEXT = 10_000_000;

type Lookup = z.output<typeof findOperation.input>;

/** The operations that a caller may name: the web console's own, and those of manifests. */
export class StoredOperations {
  readonly #builtIn = new ConsoleOperations();
  readonly #found = new LRUCache<string, string>({
    maxSize: MAX_CACHED_TEXT,
    sizeCalculation: (text, key) => text.length + key.length,
    ttl: FRESH_FOR_MS,
  });
  #changes = 0;

  constructor(private readonly runtime: Runtime) {
    runtime.signals.on(MANIFESTS_CHANGED, () => {
      this.#changes += 1;
      this.#found.clear();
    });
  }

  async textOf(caller: Caller, id: string): Promise<string | null> {
    if (id.length > MAX_OPERATION_ID_LENGTH || findUnstorableText(id).length > 0) return null;
    const bareId = bareOperationId(id);
    const builtIn = caller.actor?.persistedOnly ? null : this.#builtIn;
    return (
      builtIn?.get(bareId) ??
      (await this.#find(caller, { id: bareId })) ??
      builtIn?.getFromLatestBuild(bareId) ??
      null
    );
  }

  async isListed(caller: Caller, text: string): Promise<boolean> {
    return (await this.#find(caller, { textHash: sha256(text) })) === text;
  }

  async #find(caller: Caller, lookup: Lookup): Promise<string | null> {
    const key = JSON.stringify([caller.companyId, caller.actor?.persistedOnly, lookup]);
    const known = this.#found.get(key);
    if (known !== undefined) return known;

    const changesBefore = this.#changes;
    const text = await this.runtime.ask(caller, findOperation, lookup);
    // A manifest may have been retired while we asked. Such an answer is used once, and not cached.
    if (text !== null && changesBefore === this.#changes) this.#found.set(key, text);
    return text;
  }
}
