import { z } from 'zod';
import {
  type MeasurableChannel,
  measurableChannels,
  type Platform,
  PLATFORMS,
} from '#shared/contracts';
import { COMPANY, type Database, jsonb, sql } from '#shared/database';
import { defineJob, enqueueAll, HEAVY_LANE, type JobRequest, jobRequest } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { DEFAULT_OPTIONS } from './options.js';
import { type Survey, surveySlots } from './survey-slots.js';

const keySchema = z.object({ platform: z.enum(PLATFORMS), timeZone: z.string() });

/** A survey with the default options is stored for each platform and zone that has been asked for. */
export type StoredKey = z.infer<typeof keySchema>;

export const recomputeJob = defineJob('recompute-best-times', keySchema, { lane: HEAVY_LANE });

export function recomputeRequest(companyId: string, key: StoredKey): JobRequest {
  return jobRequest(recomputeJob, key, {
    companyId,
    key: `${companyId}:${key.platform}:${key.timeZone}`,
  });
}

export async function storedSurvey(context: Context, key: StoredKey): Promise<Survey> {
  const stored = await context.db.row<Survey>(sql`
    select slots, is_simulated, collected_at, computed_at from analytics.best_times
    where company_id = ${COMPANY} and platform = ${key.platform} and time_zone = ${key.timeZone}`);
  return stored ?? surveyAndStore(context, key);
}

export async function recomputeBestTimes(context: Context, key: StoredKey): Promise<void> {
  await surveyAndStore(context, key);
}

/** For a transaction that brings in history. Whoever asks after it sees that history at once. */
export async function outdateBestTimes(tx: Database, platform: Platform): Promise<void> {
  await lockBestTimes(tx, platform);
  const outdated = await tx.rows<StoredKey>(sql`
    delete from analytics.best_times where company_id = ${COMPANY} and platform = ${platform}
    returning platform, time_zone`);
  await enqueueAll(
    tx,
    outdated.map((key) => recomputeRequest(tx.companyId, key)),
  );
}

export async function channelsOn(
  context: Context,
  platform: Platform,
): Promise<MeasurableChannel[]> {
  const channels = await context.ask(measurableChannels, { ids: null });
  return channels.filter((channel) => channel.platform === platform);
}

async function surveyAndStore(
  context: Context,
  { platform, timeZone }: StoredKey,
): Promise<Survey> {
  const channels = await channelsOn(context, platform);
  return context.db.atomically(async (tx) => {
    await lockBestTimes(tx, platform);
    const survey = await surveySlots(tx, channels, { ...DEFAULT_OPTIONS, platform, timeZone });
    const { slots, isSimulated, collectedAt, computedAt } = survey;
    // An empty survey costs nothing, and stored it would hide a new company's first posts for a week.
    if (slots.length === 0) return survey;
    await tx.execute(sql`
      insert into analytics.best_times (company_id, platform, time_zone, slots, is_simulated, collected_at, computed_at)
      values (${COMPANY}, ${platform}, ${timeZone}, ${jsonb(slots)}, ${isSimulated}, ${collectedAt}, ${computedAt})
      on conflict (company_id, platform, time_zone) do update
      set slots = excluded.slots, collected_at = excluded.collected_at, computed_at = excluded.computed_at`);
    return survey;
  });
}

/** Without it, a survey begun before an import could be stored after it. */
function lockBestTimes(tx: Database, platform: Platform): Promise<void> {
  return tx.lock(`best-times:${platform}`);
}
