import { COMPANY, type Database, given, sql } from '#shared/database';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import type { DeadLetter } from './dead-letter.types.js';

export type DeadLetterRow = DeadLetter & { postId: string; deliveryId: string };

export const DEAD_LETTER_COLUMNS = sql`id, post_id, delivery_id, failure, created_at, resolution`;

export function listDeadLetters(db: Database, page: PageArgs): PageResult<DeadLetterRow> {
  return paginate(page, ({ limit, after }) =>
    db.rows<DeadLetterRow>(sql`
      select ${DEAD_LETTER_COLUMNS} from publishing.dead_letter
      where company_id = ${COMPANY} and resolution is null ${given(after, (id) => sql`and id < ${id}`)}
      order by id desc limit ${limit}`),
  );
}
