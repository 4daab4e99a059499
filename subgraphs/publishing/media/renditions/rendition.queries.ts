import { COMPANY, type Database, loaderOfOne, sql } from '#shared/database';
import { sha256 } from '#shared/secrets';
import type { MediaRules } from '../../platforms/index.js';
import { MEDIA_COLUMNS, type MediaRow } from '../library/media.queries.js';
import type { MediaFacts } from '../media-facts.js';

export type Rendition = { file: string; facts: MediaFacts; failure: null } | { failure: string };

/** A piece of media with its renditions, by `rulesHashOf`. */
export type RenderedMedia = MediaRow & { renditions: Record<string, Rendition> | null };

/** Channels whose rules for this kind of file are alike share a rendition. */
export function rulesHashOf({ kind }: MediaFacts, rules: MediaRules): string {
  return sha256(JSON.stringify(rules[kind])).slice(0, 32);
}

export function renderedMediaByIds(db: Database, ids: string[]): Promise<RenderedMedia[]> {
  return db.rows(sql`
    select ${MEDIA_COLUMNS}, (
      select json_object_agg(rules_hash, json_build_object('file', file, 'facts', facts, 'failure', failure))
      from publishing.rendition where company_id = ${COMPANY} and media_id = media.id
    ) as renditions
    from publishing.media where company_id = ${COMPANY} and id = any(${ids})`);
}

export const renderedMediaById = loaderOfOne(renderedMediaByIds, (media) => media.id);
