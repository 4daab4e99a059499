import { z } from 'zod';
import type { Actor } from '#shared/contracts';
import { COMPANY, type Database, given, loaderOfOne, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate, paginateBy } from '#shared/graphql';
import type { EventCause } from '#shared/jobs';
import type { PostImport, PostImportCounts, PostImportRow, RowStatus } from './import.types.js';

export type ImportRecord = PostImport & {
  channelIds: string[];
  queueId: string | null;
  timeZone: string;
  actor: Actor;
  cause: EventCause;
};

export const IMPORT_COLUMNS = sql`id, row_count, is_done, is_dry_run, read_as, ignored_columns, created_at,
  channel_ids, queue_id, time_zone, actor, cause`;

export const importById = loaderOfOne(
  (db, ids) =>
    db.rows<ImportRecord>(
      sql`select ${IMPORT_COLUMNS} from publishing.post_import where company_id = ${COMPANY} and id = any(${ids})`,
    ),
  (found) => found.id,
);

export const countsOfImport = loaderOfOne(
  (db, ids) =>
    db.rows<PostImportCounts & { importId: string }>(sql`
      select import_id,
        count(*) filter (where status = 'READY') as ready,
        count(*) filter (where status = 'IMPORTED') as imported,
        count(*) filter (where status = 'ALREADY_IMPORTED') as already_imported,
        count(*) filter (where status = 'REFUSED') as refused
      from publishing.post_import_row where company_id = ${COMPANY} and import_id = any(${ids}) group by 1`),
  (counts) => counts.importId,
);

export function listImports(db: Database, page: PageArgs): PageResult<PostImport> {
  return paginate(page, ({ limit, after }) =>
    db.rows<PostImport>(sql`
      select ${IMPORT_COLUMNS} from publishing.post_import
      where company_id = ${COMPANY} ${given(after, (id) => sql`and id < ${id}`)} order by id desc limit ${limit}`),
  );
}

export function listRows(
  db: Database,
  importId: string,
  status: RowStatus | null | undefined,
  page: PageArgs,
): PageResult<PostImportRow> {
  return paginateBy(
    { schema: z.int32(), positionOf: ({ row }: PostImportRow) => row },
    page,
    ({ limit, after }) =>
      db.rows<PostImportRow>(sql`
      select row, status, content ->> 'text' as text, scheduled_at, issues, post_id,
        case when status in ('READY', 'IMPORTED') then channel_ids else '{}' end as channel_ids,
        jsonb_path_query_array(media, '$[*].url') as media_urls
      from publishing.post_import_row
      where company_id = ${COMPANY} and import_id = ${importId} and row > ${after ?? 0}
        ${given(status, (wanted) => sql`and status = ${wanted}`)}
      order by row limit ${limit}`),
  );
}
