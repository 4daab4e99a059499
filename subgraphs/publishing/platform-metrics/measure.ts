import type { AccountFigures, Measurement, PostFigures, MeasurementError } from '#shared/contracts';
import { required } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { ChannelClient, type PlatformWork, readCallableChannel } from '../channels/index.js';
import type { Fault, Measured } from '../platforms/index.js';
import { hasDeliveryDueBy, readPlatformPost } from './deliveries.queries.js';
import { plausibleAccountFigures, plausiblePostFigures } from './plausible-figures.js';

/**
 * Jobs read no figures for this long before a channel's next post, so that they do not use up the
 * rate limit that the post needs.
 */
const QUIET_BEFORE_POST_MS = 5 * 60_000;
const RETRY_DELAY_MS = 2 * 60_000;

export async function readDeliveryFigures(
  context: Context,
  { deliveryId, givesWay }: { deliveryId: string; givesWay: boolean },
): Promise<Measurement<PostFigures>> {
  const row = await readPlatformPost(context.db, deliveryId);
  const { channelId, externalId, url, details } = required(row, 'a published delivery');
  const post = { externalId: required(externalId, 'the external id of a delivery'), url, details };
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
  const soon = context.db.clock.after(QUIET_BEFORE_POST_MS);
  if (givesWay && (await hasDeliveryDueBy(context.db, channelId, soon))) {
    const message = `${channel.handle} is about to publish, which comes first.`;
    const retryAt = context.db.clock.after(RETRY_DELAY_MS).toISOString();
    return { setback: { kind: 'deferred', code: 'PUBLISHING_FIRST', message, retryAt } };
  }
  const outcome = await new ChannelClient(context, channel).call('metrics', work);
  return outcome.isOk() ? outcome.value : { setback: toMeasurementError(outcome.error) };
}

function toMeasurementError(fault: Fault): MeasurementError {
  const { code, message, retryAt } = fault;
  return { kind: errorKindOf(fault), code, message, retryAt: retryAt?.toISOString() ?? null };
}

function errorKindOf({ kind, code }: Fault): MeasurementError['kind'] {
  if (kind === 'unauthorized' || code === 'CHANNEL_DISCONNECTED') return 'disconnected';
  if (kind === 'rate-limited' || kind === 'not-ready') return 'deferred';
  return kind === 'rejected' ? 'refused' : 'unavailable';
}
