import type { ContentType, MeasurableChannel, PostFigures } from '#shared/contracts';
import { COMPANY, type Database, jsonb, sql } from '#shared/database';
import { engagementOf, mergeFigures, POST_COUNTS } from '../../figures.js';
import { ACTIVITY_COLUMNS, ACTIVITY_RECORD, EXCLUDED_ACTIVITY } from '../activity-columns.js';

/** Enough to know a post by in a list. */
const EXCERPT_LENGTH = 280;

export interface IncomingPost extends Partial<PostFigures> {
  externalId: string;
  publishedAt: Date;
  /** Both set where Crier published it. */
  postId?: string;
  deliveryId?: string;
  contentType?: ContentType | null;
  text?: string | null;
  url?: string | null;
  warnings?: string[];
}

/**
 * Stores each post's latest figures. A figure that is missing now keeps its stored value, and an
 * import cannot move the time of a post that Crier published.
 */
export async function savePosts(
  tx: Database,
  channel: MeasurableChannel,
  posts: IncomingPost[],
): Promise<void> {
  if (posts.length === 0) return;
  await tx.lock(`post-figures:${channel.id}`);
  const stored = await tx.rows<PostFigures & { externalId: string }>(sql`
    select external_id, impressions, reach, likes, comments, shares, saves, clicks from analytics.post
    where company_id = ${COMPANY} and channel_id = ${channel.id}
      and external_id = any(${posts.map(({ externalId }) => externalId)})`);
  const storedById = new Map(stored.map((post) => [post.externalId, post]));

  const labels = { isSimulated: channel.isSimulated, collectedAt: new Date() };
  const rows = posts.map((post) => {
    const figures = mergeFigures(POST_COUNTS, post, storedById.get(post.externalId));
    return {
      warnings: [],
      ...post,
      ...figures,
      ...engagementOf(figures, channel.engagementParts),
      ...labels,
    };
  });

  await tx.execute(sql`
    insert into analytics.post as post (company_id, channel_id, excerpt, external_id, published_at,
      post_id, delivery_id, content_type, url, ${ACTIVITY_COLUMNS})
    select ${COMPANY}, ${channel.id}, left(incoming ->> 'text', ${EXCERPT_LENGTH}), fields.*
    from jsonb_array_elements(${jsonb(rows)}) as incoming,
      jsonb_to_record(incoming) as fields ("externalId" text, "publishedAt" timestamptz,
        "postId" uuid, "deliveryId" uuid, "contentType" text, url text, ${ACTIVITY_RECORD})
    on conflict (channel_id, external_id) do update set
      (${ACTIVITY_COLUMNS}) = (${EXCLUDED_ACTIVITY}),
      published_at = case when excluded.delivery_id is null and post.delivery_id is not null
        then post.published_at else excluded.published_at end,
      post_id = coalesce(excluded.post_id, post.post_id),
      delivery_id = coalesce(excluded.delivery_id, post.delivery_id),
      content_type = coalesce(excluded.content_type, post.content_type),
      excerpt = coalesce(excluded.excerpt, post.excerpt),
      url = coalesce(excluded.url, post.url)`);
}
