import { columnsOf, COMPANY, type Database, sql } from '#shared/database';
import { required } from '#shared/errors';
import { ZONE_RULES_VERSION } from '#shared/time';
import { PostEntity, UNSENT_STATUSES, type UpcomingPost } from '../posts/index.js';
import { QueueItemEntity } from '../queues/index.js';

/** A condition on the table `post`: it is still to come, and older zone rules gave it its time. */
export const IS_OUTDATED = sql`post.zone_rules < ${ZONE_RULES_VERSION} and post.scheduled_at > now()
  and post.status = any(${UNSENT_STATUSES})`;

export function findQueuesWithOutdatedPosts(db: Database): Promise<{ queueId: string }[]> {
  return db.rows(sql`
    select distinct ${columnsOf(QueueItemEntity, ['queueId'], 'item')} from publishing.queue_item item
    join publishing.post on post.company_id = ${COMPANY} and post.id = item.post_id
    where item.company_id = ${COMPANY} and ${IS_OUTDATED}`);
}

/** Leaves out posts that a queue moves, and locked ones, which the next minute's run will find. */
export async function lockOutdatedPosts(tx: Database, limit: number): Promise<UpcomingPost[]> {
  const posts = await tx.rows(sql`
    select ${columnsOf(PostEntity, ['id', 'scheduledAt', 'localTime', 'timeZone', 'zoneRules'])}
    from publishing.post
    where post.company_id = ${COMPANY} and ${IS_OUTDATED} and not exists (
      select from publishing.queue_item item where item.company_id = ${COMPANY} and item.post_id = post.id)
    order by scheduled_at limit ${limit} for no key update skip locked`);
  return posts.map((post) => ({ ...post, scheduledAt: required(post.scheduledAt, 'a time') }));
}
