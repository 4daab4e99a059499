import { err, ok, type Result } from 'neverthrow';
import { type MeasurableChannel, measurableChannels } from '#shared/contracts';
import { NotFoundError } from '#shared/errors';
import type { Context } from '#shared/runtime';

// Analytics asks publishing each time and keeps no copy, so a new channel is usable at once.

export async function findChannel(
  context: Context,
  id: string,
): Promise<Result<MeasurableChannel, NotFoundError>> {
  const [channel] = await context.ask(measurableChannels, { ids: [id] });
  return channel ? ok(channel) : err(new NotFoundError('Channel', 'channelId'));
}

/** If `ids` is null, this finds all of the company's channels. */
export async function findChannels(
  context: Context,
  ids: string[] | null,
): Promise<Result<MeasurableChannel[], NotFoundError>> {
  const channels = await context.ask(measurableChannels, { ids });
  const found = new Set(channels.map(({ id }) => id));
  const missing = ids?.findIndex((id) => !found.has(id)) ?? -1;
  return missing === -1 ? ok(channels) : err(new NotFoundError('Channel', `channelIds.${missing}`));
}
