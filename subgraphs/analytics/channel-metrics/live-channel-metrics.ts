import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { measureAccount } from '#shared/contracts';
import { idSchema, type NotFoundError, validate, type ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { findChannel } from '../channels/index.js';
import { type LiveReadError, toLiveReadError } from '../collection/index.js';
import { addDays, today } from '../days/index.js';
import { engagementOf } from '../figures/index.js';
import { readStoredDays } from './channel-metrics.queries.js';
import type { AccountDay } from './channel-metrics.types.js';

const argumentsSchema = z.object({ channelId: idSchema });

export async function liveChannelMetrics(
  context: MemberContext,
  channelId: string,
): Promise<Result<AccountDay, ValidationError | NotFoundError | LiveReadError>> {
  const checked = validate(argumentsSchema, { channelId });
  if (checked.isErr()) return err(checked.error);
  const channel = await findChannel(context, checked.value.channelId);
  if (channel.isErr()) return err(channel.error);
  const { id, platform, engagementParts, isSimulated } = channel.value;

  const date = today();
  const measured = await context.ask(measureAccount, { channelId: id, day: date, givesWay: false });
  if ('setback' in measured) return err(toLiveReadError(platform, measured.setback));

  const { figures, warnings } = measured;
  const dayBefore = addDays(date, -1);
  const earlier = (await readStoredDays(context.db, id, [dayBefore])).get(dayBefore)?.followers;
  return ok({
    date,
    ...figures,
    ...engagementOf(figures, engagementParts),
    followerChange:
      figures.followers === null || earlier == null ? null : figures.followers - earlier,
    warnings,
    isSimulated,
    collectedAt: new Date(),
  });
}
