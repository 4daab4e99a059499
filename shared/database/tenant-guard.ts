import { LRUCache } from 'lru-cache';
import type pg from 'pg';
import { InternalError } from '#shared/errors';
import { COMPANY, type Statement } from './sql.js';

const QUALIFIED_NAME = /\b[a-z_]+\.[a-z_]+\b/g;

/**
 * Refuses raw SQL that names a company's table without naming the company.
 *
 * The ORM adds the company to every query, but raw SQL bypasses that filter, and one forgotten
 * condition would show a company another's rows. So before a statement runs, the guard counts how
 * often its text names a table that has a `company_id` column. It throws unless the statement has
 * at least as many `${COMPANY}` values. Only `Database` can fill those in, and it uses the company
 * that it is bound to. The guard counts and does not parse: it catches a forgotten condition the
 * first time that the statement runs, but it cannot tell whether a condition is in the right place.
 * It recognises a table only by its full name, so always write the schema too.
 */
export class TenantGuard {
  readonly #mentions = new LRUCache<string, number>({ max: 2000 });

  constructor(private readonly companyTables: ReadonlySet<string>) {}

  /** Finds every table and view with a `company_id` column, so that nobody has to register one. */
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
