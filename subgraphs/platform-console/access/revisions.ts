import { type Database, sql } from '#shared/database';

/** Every other topic is a company's id. */
export const CATALOG = 'catalog';
export const ACCESS_CHANGED = 'access-changed';

/** The number of a topic's last change. One series runs through all topics. */
export interface Revision {
  topic: string;
  revision: number;
}

/** Makes changes take turns, so that revisions commit in their order and none is overlooked. */
export async function lockRevisions(tx: Database): Promise<void> {
  await tx.execute(sql`select from console.access_revision where topic = ${CATALOG} for update`);
}

export async function raiseRevision(tx: Database, topic: string): Promise<void> {
  await tx.execute(sql`
    insert into console.access_revision
    select ${topic}, max(revision) + 1 from console.access_revision
    on conflict (topic) do update set revision = excluded.revision`);
}

/** Newest first. */
export function revisionsAfter(db: Database, revision: number, limit: number): Promise<Revision[]> {
  return db.rows(sql`
    select topic, revision from console.access_revision
    where revision > ${revision} order by revision desc limit ${limit}`);
}
