import { err, ok, Result } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, type Database, newId, sql } from '#shared/database';
import { idSchema, issue, NotFoundError } from '#shared/errors';
import { CHANNEL_COLUMNS, type ChannelRow, channelsByIds } from '../channels/channel.queries.js';

const MAX_CHANNELS = 100;

export const channelIdsSchema = z
  .array(idSchema)
  .max(MAX_CHANNELS)
  .transform((ids) => [...new Set(ids)]);

export const someChannelIdsSchema = channelIdsSchema.refine(
  (ids) => ids.length > 0,
  issue('TOO_FEW', 'Choose a channel.'),
);

/** The company's channels with these ids, in that order. */
export async function findChannels(
  db: Database,
  ids: string[],
): Promise<Result<ChannelRow[], NotFoundError>> {
  const found = new Map((await channelsByIds(db, ids)).map((channel) => [channel.id, channel]));
  return Result.combine(
    ids.map((id, index) => {
      const channel = found.get(id);
      return channel ? ok(channel) : err(new NotFoundError('Channel', `channelIds.${index}`));
    }),
  );
}

export function channelsOfPost(db: Database, postId: string): Promise<ChannelRow[]> {
  return db.rows(sql`
    select ${CHANNEL_COLUMNS} from publishing.delivery
    join publishing.channel on channel.company_id = ${COMPANY} and channel.id = delivery.channel_id
    where delivery.company_id = ${COMPANY} and delivery.post_id = ${postId}
    order by delivery.position`);
}

/** Gives an unsent post one delivery for each of these channels, and none for any other. */
export async function setChannels(
  tx: Database,
  postId: string,
  channels: ChannelRow[],
): Promise<void> {
  const channelIds = channels.map(({ id }) => id);
  await tx.execute(sql`
    with dropped as (
      delete from publishing.delivery
      where company_id = ${COMPANY} and post_id = ${postId} and channel_id <> all(${channelIds})
    )
    insert into publishing.delivery (id, company_id, post_id, channel_id, position)
    select id, ${COMPANY}, ${postId}, channel_id, position
    from unnest(${channelIds.map(() => newId())}::uuid[], ${channelIds}::uuid[])
      with ordinality as chosen (id, channel_id, position)
    on conflict (post_id, channel_id) do update set position = excluded.position`);
}
