import {
  columnsOf,
  COMPANY,
  type Database,
  given,
  loaderOfOne,
  type RowOf,
  sql,
} from '#shared/database';
import { required } from '#shared/errors';
import { type PageArgs, type PageResult, paginate } from '#shared/graphql';
import { ChannelEntity } from './channel.entity.js';

export const CHANNEL_COLUMNS = columnsOf(ChannelEntity, [
  'id',
  'platform',
  'handle',
  'details',
  'status',
  'statusReason',
  'missingScopes',
  'tokenExpiresAt',
  'rateLimitedUntil',
  'createdAt',
]);

export type ChannelRow = RowOf<typeof CHANNEL_COLUMNS>;

export function channelsByIds(db: Database, ids: string[]): Promise<ChannelRow[]> {
  return db.rows(
    sql`select ${CHANNEL_COLUMNS} from publishing.channel where company_id = ${COMPANY} and id = any(${ids})`,
  );
}

export const channelById = loaderOfOne(channelsByIds, (channel) => channel.id);

export function listChannels(db: Database, page: PageArgs): PageResult<ChannelRow> {
  return paginate(page, ({ limit, after }) =>
    db.rows(sql`
      select ${CHANNEL_COLUMNS} from publishing.channel
      where company_id = ${COMPANY} ${given(after, (id) => sql`and id > ${id}`)}
      order by id limit ${limit}`),
  );
}

/** Those that count against the company's package. */
export async function countConnectedChannels(db: Database): Promise<number> {
  const row = await db.row<{ count: number }>(sql`
    select count(*) from publishing.channel where company_id = ${COMPANY} and status <> 'DISCONNECTED'`);
  return required(row, 'a count').count;
}

/** What it takes to call a platform for a channel. It never leaves publishing. */
export type CallableChannel = Pick<
  ChannelEntity,
  | 'platform'
  | 'externalId'
  | 'handle'
  | 'details'
  | 'status'
  | 'sealedCredentials'
  | 'credentialsVersion'
  | 'rateLimitedUntil'
> & { id: string };

export function readCallableChannel(db: Database, id: string): Promise<CallableChannel | null> {
  return db.row(sql`
    select id, platform, external_id, handle, details, status, sealed_credentials,
      credentials_version, rate_limited_until
    from publishing.channel where company_id = ${COMPANY} and id = ${id}`);
}
