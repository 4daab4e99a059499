import { engagementSpiked, type PublishedDelivery } from '#shared/contracts';
import { COMPANY, type Database, sql } from '#shared/database';
import { emit } from '#shared/jobs';

const SPIKE_FACTOR = 3;
const MIN_EARLIER_POSTS = 5;

/** Raises the event, once, if the delivery's stored figures pass three times its channel's median. */
export async function announceSpike(
  tx: Database,
  { id, postId, channel, externalId, publishedAt }: PublishedDelivery,
): Promise<void> {
  const spike = await tx.row<{ engagements: number; medianEngagements: number }>(sql`
    update analytics.post set has_spiked = true
    from (
      select percentile_cont(0.5) within group (order by engagements) as median_engagements
      from analytics.post
      where company_id = ${COMPANY} and channel_id = ${channel.id} and published_at < ${publishedAt}
      having count(engagements) >= ${MIN_EARLIER_POSTS}
    ) as earlier
    where company_id = ${COMPANY} and channel_id = ${channel.id} and external_id = ${externalId}
      and not has_spiked and engagements > ${SPIKE_FACTOR} * median_engagements
    returning engagements, median_engagements`);
  if (!spike) return;
  await emit(tx, engagementSpiked, {
    postId,
    deliveryId: id,
    channelId: channel.id,
    platform: channel.platform,
    ...spike,
  });
}
