import type { AccountFigures, Measurement, PostFigures, Setback } from '#shared/contracts';
import { COMPANY, type Database, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { ChannelClient, type PlatformWork, readCallableChannel } from '../channels/index.js';
import type { Fault, Measured, PublishedPost } from '../platforms/index.js';
import { plausibleAccountFigures, plausiblePostFigures } from './plausible-figures.js';

/** Figures wait this long ahead of a post, so that they do not use up the calls that it needs. */
const RIGHT_OF_WAY_MS = 5 * 60_000;
const GIVE_WAY_MS = 2 * 60_000;

export async function readDeliveryFigures(
  context: Context,
  { deliveryId, givesWay }: { deliveryId: string; givesWay: boolean },
): Promise<Measurement<PostFigures>> {
  const row = await context.db.row<PublishedPost & { channelId: string }>(sql`
    select channel_id, external_id, url, coalesce(steps -> 0 -> 'post' -> 'details', '{}') as details
    from publishing.delivery
    where company_id = ${COMPANY} and id = ${deliveryId} and external_id is not null`);
  const { channelId, ...post } = required(row, 'a published delivery');
  return measure(context, { channelId, givesWay }, async (adapter, session) =>
    (await adapter.postMetrics(post, session)).map(plausiblePostFigures),
  );
}

export function readAccountFigures(
  context: Context,
  { day, ...request }: { channelId: string; day: string; givesWay: boolean },
): Promise<Measurement<AccountFigures>> {
  return measure(context, request, async (adapter, session) =>
    (await adapter.accountMetrics(day, session)).map(plausibleAccountFigures),
  );
}

async function measure<Figures>(
  context: Context,
  { channelId, givesWay }: { channelId: string; givesWay: boolean },
  work: PlatformWork<Measured<Figures>>,
): Promise<Measurement<Figures>> {
  const channel = required(await readCallableChannel(context.db, channelId), 'the channel');
  if (givesWay && (await isAboutToPublish(context.db, channelId))) {
    const message = `${channel.handle} is about to publish, which comes first.`;
    const retryAt = new Date(Date.now() + GIVE_WAY_MS).toISOString();
    return { setback: { kind: 'deferred', code: 'PUBLISHING_FIRST', message, retryAt } };
  }
  const outcome = await new ChannelClient(context, channel).call('metrics', work);
  return outcome.isOk() ? outcome.value : { setback: setbackOf(outcome.error) };
}

async function isAboutToPublish(db: Database, channelId: string): Promise<boolean> {
  const due = await db.row(sql`
    select from publishing.delivery
    where company_id = ${COMPANY} and channel_id = ${channelId}
      and next_attempt_at <= ${new Date(Date.now() + RIGHT_OF_WAY_MS)}
      and coalesce(wait_reason, '') not in ('PAUSED', 'CHANNEL_EXPIRED')
    limit 1`);
  return due !== null;
}

function setbackOf(fault: Fault): Setback {
  const { code, message, retryAt } = fault;
  return { kind: setbackKindOf(fault), code, message, retryAt: retryAt?.toISOString() ?? null };
}

function setbackKindOf({ kind, code }: Fault): Setback['kind'] {
  if (kind === 'unauthorized' || code === 'CHANNEL_DISCONNECTED') return 'disconnected';
  if (kind === 'rate-limited' || kind === 'not-ready') return 'deferred';
  return kind === 'rejected' ? 'refused' : 'unavailable';
}
