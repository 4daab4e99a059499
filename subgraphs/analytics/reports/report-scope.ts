import { err, type Result } from 'neverthrow';
import { z } from 'zod';
import type { EntitlementError, MeasurableChannel } from '#shared/contracts';
import { idSchema, type NotFoundError, validate, type ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { findChannels } from '../channels/index.js';
import { type DayRange, dayRangeSchema } from '../days/index.js';
import { checkAdvancedAnalytics } from '../entitlement/index.js';

const MAX_DAYS = 3660;
const MAX_CHANNELS = 200;

const inputSchema = dayRangeSchema(MAX_DAYS).safeExtend({
  channelIds: z
    .array(idSchema)
    .min(1, 'Name a channel, or leave this out for all.')
    .max(MAX_CHANNELS)
    .nullish(),
});

/** The days and channels that a report or export covers. */
export interface ReportScope extends DayRange {
  channels: MeasurableChannel[];
  channelIds: string[];
  /** Whether the caller named no channels, so that the report covers all of them. */
  isCompanyWide: boolean;
}

export type ScopeError = ValidationError | NotFoundError | EntitlementError;

export async function resolveScope(
  context: MemberContext,
  input: object,
): Promise<Result<ReportScope, ScopeError>> {
  const allowed = await checkAdvancedAnalytics(context);
  if (allowed.isErr()) return err(allowed.error);
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { from, to, channelIds = null } = checked.value;

  return (await findChannels(context, channelIds)).map((channels) => ({
    from,
    to,
    channels,
    channelIds: channels.map(({ id }) => id),
    isCompanyWide: channelIds === null,
  }));
}
