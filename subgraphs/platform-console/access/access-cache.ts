import { LRUCache } from 'lru-cache';
import type { Database } from '#shared/database';
import { defineService, type Runtime } from '#shared/runtime';
import { type CompanyTerms, loadCatalog, loadCompanyTerms } from './access.queries.js';
import type { Catalog } from './catalog.js';
import { ACCESS_CHANGED, CATALOG, revisionsAfter } from './revisions.js';

const MAX_COMPANIES = 100_000;
/** With more changes than this to catch up on, everything is dropped. */
const MAX_REVISIONS = 1000;
/** How long the cache is trusted. A signal may be lost, and a change must apply within a second. */
const TRUST_MS = 750;

/**
 * Keeps what access checks read. It has no timer: a check that finds it signalled or too old first
 * asks PostgreSQL which topics have changed, and drops only those. It holds promises, so that
 * callers share a load, and a load that a change overtakes is dropped like any other entry.
 */
export class AccessCache {
  readonly #catalog = new LRUCache<string, Promise<Catalog>>({ max: 1 });
  readonly #companies = new LRUCache<string, Promise<CompanyTerms>>({ max: MAX_COMPANIES });
  #revision = 0;
  #lastCatchUp: { startedAt: number; done: Promise<void> } | null = null;

  constructor(runtime: Pick<Runtime, 'signals'>) {
    runtime.signals.on(ACCESS_CHANGED, () => (this.#lastCatchUp = null));
  }

  /** Never call it in a transaction: other requests share its reads. */
  async read(
    db: Database,
    companyId: string | null,
  ): Promise<{ catalog: Catalog; company: CompanyTerms | null }> {
    await this.#catchUpIfDue(db);
    const company =
      companyId === null
        ? null
        : await remember(this.#companies, companyId, () =>
            loadCompanyTerms(db.forCompany(companyId)),
          );
    const readCatalog = (): Promise<Catalog> =>
      remember(this.#catalog, CATALOG, () => loadCatalog(db));
    const catalog = await readCatalog();
    if (!company?.packageId || catalog.plansById.has(company.packageId)) {
      return { catalog, company };
    }
    // Another process has just made this company's package.
    this.#catalog.clear();
    return { catalog: await readCatalog(), company };
  }

  #catchUpIfDue(db: Database): Promise<void> {
    const now = performance.now();
    if (!this.#lastCatchUp || now - this.#lastCatchUp.startedAt > TRUST_MS) {
      const done = this.#dropChanged(db).catch((thrown: unknown) => {
        this.#lastCatchUp = null;
        throw thrown;
      });
      this.#lastCatchUp = { startedAt: now, done };
    }
    return this.#lastCatchUp.done;
  }

  async #dropChanged(db: Database): Promise<void> {
    const changes = await revisionsAfter(db, this.#revision, MAX_REVISIONS);
    if (changes.length === MAX_REVISIONS) {
      this.#catalog.clear();
      this.#companies.clear();
    }
    for (const { topic, revision } of changes) {
      (topic === CATALOG ? this.#catalog : this.#companies).delete(topic);
      this.#revision = Math.max(this.#revision, revision);
    }
  }
}

/** A load that fails is forgotten. */
function remember<Value>(
  cache: LRUCache<string, Promise<Value>>,
  key: string,
  load: () => Promise<Value>,
): Promise<Value> {
  let loading = cache.get(key);
  if (!loading) {
    loading = load().catch((thrown: unknown) => {
      cache.delete(key);
      throw thrown;
    });
    cache.set(key, loading);
  }
  return loading;
}

export const accessCacheService = defineService(
  'access cache',
  (runtime) => new AccessCache(runtime),
);
