import { COMPANY, type Database, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginateEntities } from '#shared/graphql';
import { whyPostNeedsMedia } from '../../posts/index.js';
import { DeadLetterEntity } from './dead-letter.entity.js';

export function listDeadLetters(db: Database, page: PageArgs): PageResult<DeadLetterEntity> {
  return paginateEntities(
    db,
    DeadLetterEntity,
    { where: { resolution: null }, order: 'desc' },
    page,
  );
}

/** A person may still retry an open dead letter, so its media must stay. */
export function whyDeadLetterNeedsMedia(db: Database, mediaId: string): Promise<string | null> {
  return whyPostNeedsMedia(
    db,
    mediaId,
    sql`id in (select post_id from publishing.dead_letter where company_id = ${COMPANY} and resolution is null)`,
  );
}
