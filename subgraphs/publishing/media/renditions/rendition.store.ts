import { columnNamesOf, COMPANY, type Database, jsonb, sql } from '#shared/database';
import { RenditionEntity } from './rendition.entity.js';

const GIVEN = ['mediaId', 'rulesHash', 'file', 'facts', 'failure'] as const;

/**
 * Returns false, and stores nothing, if the media has been deleted or another process has stored
 * the same rendition first. The lock makes a deletion that starts now wait, and see this rendition.
 */
export async function insertRendition(
  tx: Database,
  { mediaId, rulesHash, file, facts, failure }: Pick<RenditionEntity, (typeof GIVEN)[number]>,
): Promise<boolean> {
  const added = await tx.execute(sql`
    insert into publishing.rendition (${columnNamesOf(RenditionEntity, ['companyId', ...GIVEN])})
    select ${COMPANY}, id, ${rulesHash}, ${file}, ${jsonb(facts)}, ${failure}
    from publishing.media where company_id = ${COMPANY} and id = ${mediaId} for key share
    on conflict do nothing`);
  return added > 0;
}
