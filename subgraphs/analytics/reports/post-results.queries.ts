import { z } from 'zod';
import { COMPANY, type Database, given, type Sql, sql } from '#shared/database';
import { idSchema } from '#shared/errors';
import { type PageResult, paginateBy } from '#shared/graphql';
import { ACTIVITY_COLUMNS } from '../collection/activity-columns.js';
import type { PostMetrics } from '../collection/posts/post-metrics.types.js';
import { publishedWithin } from '../days.js';
import type { ContentTypeReport, PostMetric, TopPost, TopPostsArgs } from './post-results.types.js';
import type { ReportScope } from './report-scope.js';

const COLUMN_OF: Record<PostMetric, Sql> = {
  ENGAGEMENTS: sql`engagements`,
  ENGAGEMENT_RATE: sql`engagement_rate`,
  IMPRESSIONS: sql`impressions`,
  REACH: sql`reach`,
  LIKES: sql`likes`,
  COMMENTS: sql`comments`,
  SHARES: sql`shares`,
  SAVES: sql`saves`,
  CLICKS: sql`clicks`,
};

export type PostRow = Readonly<PostMetrics> &
  Pick<TopPost, 'externalId' | 'excerpt' | 'url' | 'contentType' | 'publishedAt'> & {
    channelId: string;
    postId: string | null;
    deliveryId: string | null;
  };

export const POST_COLUMNS = sql`channel_id, post_id, delivery_id, external_id, excerpt, url,
  content_type, published_at, ${ACTIVITY_COLUMNS}`;

type RankedPost = TopPost & { figure: number };

const RANKING = {
  schema: z.tuple([z.number(), idSchema, z.string()]),
  positionOf: ({ figure, channel, externalId }: RankedPost): [number, string, string] => [
    figure,
    channel.id,
    externalId,
  ],
};

function postsIn(scope: ReportScope): Sql {
  return sql`analytics.post
    where company_id = ${COMPANY} and channel_id = any(${scope.channelIds}) and ${publishedWithin(scope)}`;
}

export function listTopPosts(
  db: Database,
  scope: ReportScope,
  page: TopPostsArgs,
): PageResult<TopPost> {
  const figure = COLUMN_OF[page.by ?? 'ENGAGEMENTS'];
  return paginateBy(RANKING, page, async ({ limit, after }) => {
    const rows = await db.rows<PostRow & { figure: number }>(sql`
      select ${figure} as figure, ${POST_COLUMNS}
      from ${postsIn(scope)} and ${figure} is not null
        ${given(after, ([last, channelId, externalId]) => sql`and (${figure}, channel_id, external_id) < (${last}, ${channelId}, ${externalId})`)}
      order by figure desc, channel_id desc, external_id desc limit ${limit}`);
    return rows.map((row) => ({
      ...row,
      channel: { id: row.channelId },
      post: row.postId === null ? null : { id: row.postId },
      delivery: row.deliveryId === null ? null : { id: row.deliveryId },
      metrics: row,
    }));
  });
}

export function readContentTypes(db: Database, scope: ReportScope): Promise<ContentTypeReport[]> {
  return db.rows(sql`
    select content_type, count(*) as post_count, sum(impressions) as impressions, sum(reach) as reach,
      sum(likes) as likes, sum(comments) as comments, sum(shares) as shares, sum(saves) as saves,
      sum(clicks) as clicks, sum(engagements) as engagements,
      sum(engagements) / count(engagements) as average_engagements,
      sum(engagements) * 100 / nullif(sum(impressions), 0) as engagement_rate
    from ${postsIn(scope)}
    group by content_type
    order by average_engagements desc nulls last, content_type`);
}
