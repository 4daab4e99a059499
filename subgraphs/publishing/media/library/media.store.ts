import { columnsOf, COMPANY, type Database, sql } from '#shared/database';
import { MediaEntity } from './media.entity.js';

/**
 * Keeps media from being deleted until the transaction ends, and returns those that exist. The ORM
 * has no `for key share`, which is the one lock that still lets the alt text change.
 */
export async function holdMedia(tx: Database, ids: string[]): Promise<{ id: string }[]> {
  if (ids.length === 0) return [];
  return tx.rows(sql`
    select ${columnsOf(MediaEntity, ['id'])} from publishing.media
    where company_id = ${COMPANY} and id = any(${ids}) for key share`);
}
