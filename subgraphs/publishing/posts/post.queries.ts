import { err } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, type Database, given, loaderOfOne, type Sql, sql } from '#shared/database';
import { required, validate } from '#shared/errors';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import { channelIdsSchema } from './post-channels.js';
import type { PostContent } from './post-content.js';
import type { PostEntity } from './post.entity.js';
import type { PostFilter } from './post.inputs.js';
import { POST_STATUSES } from './post-status.js';
import type { Post } from './post.types.js';

export type PostRow = Post &
  PostContent &
  Pick<PostEntity, 'createdById' | 'editedById' | 'approvedById' | 'lacksRenditions'>;

export const POST_COLUMNS = sql`post.id, post.text, post.media_ids, post.thread, post.first_comment,
  post.platform_overrides, post.options, post.status, post.version, post.scheduled_at,
  post.time_zone, post.created_by_id, post.edited_by_id, post.approved_by_id, post.approved_at,
  post.rejection_feedback, post.lacks_renditions, post.created_at, post.updated_at`;

export const postById = loaderOfOne(
  (db, ids) =>
    db.rows<PostRow>(
      sql`select ${POST_COLUMNS} from publishing.post where company_id = ${COMPANY} and id = any(${ids})`,
    ),
  (post) => post.id,
);

export function isOnChannels(channelIds: string[]): Sql {
  return sql`post.id in (
    select post_id from publishing.delivery where company_id = ${COMPANY} and channel_id = any(${channelIds}))`;
}

const filterSchema = z.object({
  filter: z
    .object({
      status: z.array(z.enum(POST_STATUSES)).max(100).nullish(),
      channelIds: channelIdsSchema.nullish(),
      scheduledFrom: z.date().nullish(),
      scheduledBefore: z.date().nullish(),
    })
    .nullish(),
});

export async function listPosts(
  db: Database,
  filter: PostFilter | null | undefined,
  page: PageArgs,
): PageResult<PostRow> {
  const checked = validate(filterSchema, { filter });
  if (checked.isErr()) return err(checked.error);
  const { status, channelIds, scheduledFrom, scheduledBefore } = checked.value.filter ?? {};

  return paginate(page, ({ limit, after }) =>
    db.rows<PostRow>(sql`
      select ${POST_COLUMNS} from publishing.post
      where company_id = ${COMPANY}
        ${given(after, (id) => sql`and id < ${id}`)}
        ${given(status, (statuses) => sql`and status = any(${statuses})`)}
        ${given(scheduledFrom, (time) => sql`and scheduled_at >= ${time}`)}
        ${given(scheduledBefore, (time) => sql`and scheduled_at < ${time}`)}
        ${given(channelIds, (ids) => sql`and ${isOnChannels(ids)}`)}
      order by id desc limit ${limit}`),
  );
}

/** Those that count against the company's package: all that it made this UTC month. */
export async function countPostsThisMonth(db: Database): Promise<number> {
  const row = await db.row<{ count: number }>(sql`
    select count(*) from publishing.post
    where company_id = ${COMPANY} and created_at >= date_trunc('month', now(), 'UTC')`);
  return required(row, 'a count').count;
}
