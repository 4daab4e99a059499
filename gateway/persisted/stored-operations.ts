import { existsSync, readFileSync } from 'node:fs';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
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

/** The web console's build writes it. */
const BUILT_IN_FILE = new URL('../web/operations.json', import.meta.url);
/** Bounds how long a process that missed a signal runs what was retired. */
const FRESH_FOR_MS = 3000;
const MAX_CACHED_TEXT = 10_000_000;

type Question = z.output<typeof findOperation.input>;

/** The operations that a caller may name: the web console's own, and those of manifests. */
export class StoredOperations {
  readonly #builtIn = readBuiltIn();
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
    const builtIn = caller.actor?.persistedOnly
      ? undefined
      : this.#builtIn.get(bareOperationId(id));
    return builtIn ?? this.#find(caller, { id: bareOperationId(id) });
  }

  async isListed(caller: Caller, text: string): Promise<boolean> {
    return (await this.#find(caller, { textHash: sha256(text) })) === text;
  }

  async #find(caller: Caller, question: Question): Promise<string | null> {
    const key = JSON.stringify([caller.companyId, caller.actor?.persistedOnly, question]);
    const known = this.#found.get(key);
    if (known !== undefined) return known;

    const changesBefore = this.#changes;
    const text = await this.runtime.ask(caller, findOperation, question);
    if (text !== null && changesBefore === this.#changes) this.#found.set(key, text);
    return text;
  }
}

function readBuiltIn(): Map<string, string> {
  // A build for the API's own tests leaves the web console out.
  if (!existsSync(BUILT_IN_FILE)) return new Map();
  const texts = z
    .record(z.string(), z.string())
    .parse(JSON.parse(readFileSync(BUILT_IN_FILE, 'utf8')));
  return new Map(Object.entries(texts));
}
