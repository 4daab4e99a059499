import type { ContentType, PublishedDelivery } from '#shared/contracts';
import { COMPANY, type Database, given, type Sql, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { MediaFacts } from '../media/index.js';
import { readMeasurableChannels } from './measurable-channels.js';

type Row = Pick<PublishedDelivery, 'id' | 'postId' | 'externalId' | 'url' | 'text'> & {
  channelId: string;
  publishedAt: Date;
  mediaKinds: MediaFacts['kind'][];
  matchCount: number;
};

interface Published {
  deliveries: PublishedDelivery[];
  remaining: number;
}

export async function listPublishedOfPost(
  db: Database,
  postId: string,
): Promise<PublishedDelivery[] | null> {
  const post = await db.row(
    sql`select from publishing.post where company_id = ${COMPANY} and id = ${postId}`,
  );
  return post === null ? null : (await listPublished(db, sql`post_id = ${postId}`)).deliveries;
}

export function listPublishedOfChannel(
  db: Database,
  {
    channelId,
    from,
    to,
    after,
    limit,
  }: { channelId: string; from: string; to: string; after: string | null; limit: number },
): Promise<Published> {
  const condition = sql`channel_id = ${channelId}
    and (published_at at time zone 'UTC')::date between ${from} and ${to}
    ${given(after, (id) => sql`and id > ${id}`)}`;
  return listPublished(db, condition, limit);
}

/** Not by status: the first part of a thread that failed later is live too. */
async function listPublished(
  db: Database,
  condition: Sql,
  limit: number | null = null,
): Promise<Published> {
  const rows = await db.rows<Row>(sql`
    select id, post_id, channel_id, external_id, url, published_at,
      coalesce(steps -> 0 ->> 'text', '') as text,
      jsonb_path_query_array(steps, '$[0].attachments[*].facts.kind') as media_kinds,
      count(*) over () as match_count
    from publishing.delivery
    where company_id = ${COMPANY} and external_id is not null and published_at is not null
      and ${condition}
    order by id limit ${limit}`);
  const channels = await readMeasurableChannels(
    db,
    rows.map(({ channelId }) => channelId),
  );

  const deliveries = rows.map((row) => ({
    id: row.id,
    postId: row.postId,
    channel: required(
      channels.find(({ id }) => id === row.channelId),
      'the channel of a delivery',
    ),
    externalId: row.externalId,
    url: row.url,
    publishedAt: row.publishedAt.toISOString(),
    text: row.text,
    contentType: contentTypeOf(row),
  }));
  return { deliveries, remaining: rows[0]?.matchCount ?? 0 };
}

function contentTypeOf({ text, mediaKinds }: Row): ContentType {
  if (mediaKinds.includes('video')) return 'VIDEO';
  if (mediaKinds.includes('image')) return 'IMAGE';
  return /https?:\/\/\S/i.test(text) ? 'LINK' : 'TEXT';
}
