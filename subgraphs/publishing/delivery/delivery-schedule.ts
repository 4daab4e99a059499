import { z } from 'zod';
import type { Platform } from '#shared/contracts';
import { defineJob, type JobRequest, jobRequest, type Lane } from '#shared/jobs';
import type { Runtime } from '#shared/runtime';
import { definitionOf } from '../platforms/index.js';
import { settlingMs } from './protocol/timing.js';

/** Deliveries spend their time waiting on platforms, and hold no database connection meanwhile. */
export const DELIVERY_LANE: Lane = {
  name: 'delivery',
  concurrency: 300,
  prefetch: 100,
  pollIntervalMs: 250,
};

export const deliverJob = defineJob('deliver', z.object({ deliveryId: z.string() }), {
  lane: DELIVERY_LANE,
});

/** Of a company's deliveries that are due together, each 20 rank behind the 20 before. */
const DELIVERIES_PER_RANK = 20;
const LOWEST_RANK = 10;
/** Beyond this many, all rank the same, so there is no need to count further. */
export const MAX_RANKED_DELIVERIES = DELIVERIES_PER_RANK * LOWEST_RANK;

/** A delivery has one job: a newer request replaces the one that waits. */
export function deliveryRequest(deliveryId: string, runAt: Date, priority = 0): JobRequest {
  return jobRequest(deliverJob, { deliveryId }, { key: deliveryId, runAt, priority });
}

/** Jobs for deliveries that are due together. A long batch gives way to other companies' posts. */
export function batchRequests(
  deliveries: { id: string; runAt?: Date | null }[],
  defaultRunAt: Date,
  alreadyDue = 0,
): JobRequest[] {
  return deliveries.map(({ id, runAt }, index) => {
    const rank = Math.floor((alreadyDue + index) / DELIVERIES_PER_RANK);
    return deliveryRequest(id, runAt ?? defaultRunAt, Math.min(rank, LOWEST_RANK));
  });
}

/** How long after an intent its request may still land on this platform, and show in a listing. */
export function settlingMsOn(platform: Platform, { settings }: Pick<Runtime, 'settings'>): number {
  return settlingMs(settings.CRIER_PLATFORM_TIMEOUT_MS, definitionOf(platform).listingLagMs);
}
