import { z } from 'zod';
import {
  type MeasurableChannel,
  measurableChannels,
  type Platform,
  PLATFORMS,
} from '#shared/contracts';
import type { Database } from '#shared/database';
import { defineJob, enqueueAll, HEAVY_LANE, type JobRequest, jobRequest } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { ZONE_RULES_VERSION } from '#shared/time';
import { BestTimesEntity } from './best-times.entity.js';
import { deleteBestTimes } from './best-times.store.js';
import { DEFAULT_OPTIONS } from './options.js';
import { computeSlotStats, type SlotStats } from './slot-stats.queries.js';

const keySchema = z.object({ platform: z.enum(PLATFORMS), timeZone: z.string() });

/** Names one of a company's rows in the cache of best times. */
export type StoredKey = z.infer<typeof keySchema>;

export const recomputeJob = defineJob('recompute-best-times', keySchema, { lane: HEAVY_LANE });

export function recomputeRequest(companyId: string, key: StoredKey): JobRequest {
  return jobRequest(recomputeJob, key, {
    companyId,
    key: `${companyId}:${key.platform}:${key.timeZone}`,
  });
}

export async function storedSlotStats(context: Context, key: StoredKey): Promise<SlotStats> {
  const stored = await context.db.em.findOne(BestTimesEntity, key);
  return stored && stored.zoneRules >= ZONE_RULES_VERSION ? stored : computeAndStore(context, key);
}

export async function recomputeBestTimes(context: Context, key: StoredKey): Promise<void> {
  await computeAndStore(context, key);
}

/**
 * Call this in a transaction that stores past posts. It deletes the cached best times, so that the
 * next request counts those posts, and it adds jobs to fill the cache again.
 */
export async function invalidateBestTimes(tx: Database, platform: Platform): Promise<void> {
  await lockBestTimes(tx, platform);
  const outdated = await deleteBestTimes(tx, platform);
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

async function computeAndStore(
  context: Context,
  { platform, timeZone }: StoredKey,
): Promise<SlotStats> {
  const channels = await channelsOn(context, platform);
  return context.db.atomically(async (tx) => {
    await lockBestTimes(tx, platform);
    const stats = await computeSlotStats(tx, channels, { ...DEFAULT_OPTIONS, platform, timeZone });
    // An empty result is not stored. It is cheap to compute, and a stored one would hide a new
    // company's first posts until the weekly run.
    if (stats.slots.length === 0) return stats;
    await tx.em.upsert(
      BestTimesEntity,
      { companyId: tx.companyId, platform, timeZone, ...stats, zoneRules: ZONE_RULES_VERSION },
      { onConflictMergeFields: ['slots', 'collectedAt', 'computedAt', 'zoneRules'] },
    );
    return stats;
  });
}

/**
 * Makes computing and invalidating a platform's best times wait for each other.
 *
 * Without this lock, a computation could read the posts just before an import commits, and store
 * its result just after the import has emptied the cache. That stale result would then be served
 * until the weekly run. With the lock, either the computation ends first and the import deletes its
 * row, or the import commits first and the computation sees the new posts.
 */
function lockBestTimes(tx: Database, platform: Platform): Promise<void> {
  return tx.lock(`best-times:${platform}`);
}
