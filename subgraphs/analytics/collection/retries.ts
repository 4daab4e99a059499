import { z } from 'zod';
import type { MeasurementError } from '#shared/contracts';

export const MINUTE_MS = 60_000;
const MAX_OUTAGES = 6;
const MAX_DEFERRALS = 50;
/**
 * After this many deferrals a job stops giving way to posts, so that a channel which is always
 * about to publish still gets its figures.
 */
const MAX_TIMES_GIVING_WAY = 10;

/**
 * How often a job has been retried since it last got figures. Job payloads store these counts under
 * the key `setbacks`.
 */
export const retryCountsSchema = z.object({ deferrals: z.int(), outages: z.int() });
export type RetryCounts = z.infer<typeof retryCountsSchema>;

export const NO_RETRIES: RetryCounts = { deferrals: 0, outages: 0 };

export function shouldGiveWay({ deferrals }: RetryCounts): boolean {
  return deferrals < MAX_TIMES_GIVING_WAY;
}

/**
 * Decides when a job tries again. A deferred job waits for the time that publishing gave, and an
 * outage is retried after 1, 2, 4… minutes. Returns null if the job should give up.
 */
export function retryAfter(
  { kind, retryAt }: MeasurementError,
  { deferrals, outages }: RetryCounts,
  now = Date.now(),
): { runAt: Date; counts: RetryCounts } | null {
  if (kind === 'deferred' && deferrals < MAX_DEFERRALS) {
    return {
      runAt: new Date(retryAt ?? now + MINUTE_MS),
      counts: { deferrals: deferrals + 1, outages },
    };
  }
  if (kind === 'unavailable' && outages < MAX_OUTAGES) {
    return {
      runAt: new Date(now + 2 ** outages * MINUTE_MS),
      counts: { deferrals, outages: outages + 1 },
    };
  }
  return null;
}

/**
 * Whether the error may concern only this day or post. If so, a job that has no retry left skips it
 * and continues with the rest.
 */
export function isSkippable({ kind }: MeasurementError): boolean {
  return kind === 'refused' || kind === 'unavailable';
}
