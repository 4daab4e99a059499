import type { PostFigures } from '#shared/contracts';
import {
  columnsOf,
  COMPANY,
  computed,
  type Database,
  loaderOfMany,
  loaderOfOne,
  sql,
} from '#shared/database';
import { required } from '#shared/errors';
import { ACTIVITY_PROPERTIES, POST_COUNTS } from '../figures/index.js';
import { PostMetricsEntity } from './post-metrics.entity.js';
import type { ReachEstimate } from './post-metrics.types.js';

const POSTS_IN_ESTIMATE = 20;

const LATEST_COLUMNS = columnsOf(PostMetricsEntity, ['postId', ...ACTIVITY_PROPERTIES]);

/**
 * Loads one row for each of the post's deliveries that has figures. The query benchmark covers this
 * read, so it bypasses the ORM.
 */
export const latestOfPost = loaderOfMany(
  (db, ids) =>
    db.rows(sql`
      select ${LATEST_COLUMNS} from analytics.post
      where company_id = ${COMPANY} and post_id = any(${ids})`),
  ({ postId }) => required(postId, 'the id of a post'),
);

export const latestOfDelivery = loaderOfOne(
  (db, ids) =>
    db.em.find(
      PostMetricsEntity,
      { deliveryId: ids },
      { fields: ['deliveryId', ...ACTIVITY_PROPERTIES] },
    ),
  ({ deliveryId }) => required(deliveryId, 'the id of a delivery'),
);

/** An import reads up to 5,000 posts at once, so this gives plain rows and no entities. */
export async function readStoredCounts(
  db: Database,
  channelId: string,
  externalIds: string[],
): Promise<Map<string, PostFigures>> {
  const posts = await db.rows(sql`
    select ${columnsOf(PostMetricsEntity, ['externalId', ...POST_COUNTS])} from analytics.post
    where company_id = ${COMPANY} and channel_id = ${channelId} and external_id = any(${externalIds})`);
  return new Map(posts.map((post) => [post.externalId, post]));
}

const ESTIMATE_COLUMNS = computed<ReachEstimate & { channelId: string }>({
  channelId: sql`id`,
  reach: sql`percentile_cont(0.5) within group (order by reach)`,
  postCount: sql`count(*)`,
  collectedAt: sql`max(collected_at)`,
  isSimulated: sql`bool_or(is_simulated)`,
});

export const reachEstimateOf = loaderOfOne(
  (db, ids) =>
    db.rows(sql`
      select ${ESTIMATE_COLUMNS}
      from unnest(${ids}::uuid[]) as id, lateral (
        select coalesce(reach, impressions) as reach, collected_at, is_simulated from analytics.post
        where company_id = ${COMPANY} and channel_id = id and coalesce(reach, impressions) is not null
          and published_at <= now() - interval '24 hours'
        order by published_at desc limit ${POSTS_IN_ESTIMATE}
      ) as latest
      group by id`),
  ({ channelId }) => channelId,
);
