import { COMPANY, type Database, given, loaderOfOne, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import type { Backfill } from './backfill.types.js';

export type BackfillRow = Backfill & { lastDeliveryId: string | null };

const DAY_COUNT = sql`(last_day - first_day + 1)`;

export const BACKFILL_COLUMNS = sql`id, json_build_object('id', channel_id) as channel,
  first_day as "from", last_day as "to", status, ${DAY_COUNT} as day_count, days_done, post_count, posts_done,
  (days_done + posts_done) * 100::float8 / (${DAY_COUNT} + post_count) as progress_percent,
  last_delivery_id, resumes_at, warnings, failure, created_at, ended_at`;

export const backfillById = loaderOfOne(
  (db, ids) =>
    db.rows<BackfillRow>(sql`
      select ${BACKFILL_COLUMNS} from analytics.backfill where company_id = ${COMPANY} and id = any(${ids})`),
  ({ id }) => id,
);

export function listBackfills(db: Database, page: PageArgs): PageResult<Backfill> {
  return paginate(page, ({ limit, after }) =>
    db.rows<BackfillRow>(sql`
      select ${BACKFILL_COLUMNS} from analytics.backfill
      where company_id = ${COMPANY} ${given(after, (id) => sql`and id < ${id}`)}
      order by id desc limit ${limit}`),
  );
}
