import { LRUCache } from 'lru-cache';
import type pg from 'pg';
import { InternalError } from '#shared/errors';
import { COMPANY, type Statement } from './sql.js';

const QUALIFIED_NAME = /\b[a-z_]+\.[a-z_]+\b/g;

/** Refuses raw SQL that names a company's table without naming the company. */
export class TenantGuard {
  readonly #mentions = new LRUCache<string, number>({ max: 2000 });

  constructor(private readonly companyTables: ReadonlySet<string>) {}

  /** Any table or view with a `company_id` column is guarded, without anyone registering it. */
  static async discover(pool: pg.Pool): Promise<TenantGuard> {
    const { rows } = await pool.query<{ name: string }>(
      `select table_schema || '.' || table_name as name
       from information_schema.columns where column_name = 'company_id'`,
    );
    return new TenantGuard(new Set(rows.map(({ name }) => name)));
  }

  check({ text, values }: Statement): void {
    if (values.filter((value) => value === COMPANY).length >= this.#mentionsIn(text)) return;
    throw new InternalError('SQL must use ${COMPANY} once for each company table that it names.', {
      context: { text },
    });
  }

  #mentionsIn(text: string): number {
    let count = this.#mentions.get(text);
    if (count === undefined) {
      const names = text.toLowerCase().replaceAll('"', '').match(QUALIFIED_NAME) ?? [];
      count = names.filter((name) => this.companyTables.has(name)).length;
      this.#mentions.set(text, count);
    }
    return count;
  }
}
