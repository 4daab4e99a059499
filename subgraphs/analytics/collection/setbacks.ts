import { z } from 'zod';
import { type Platform, PlatformError, type Setback } from '#shared/contracts';
import { ConflictError, RateLimitError, TimeoutError } from '#shared/errors';

const MINUTE_MS = 60_000;
const MAX_OUTAGES = 6;
const MAX_DEFERRALS = 50;
/** A channel that is always about to publish must still get its figures. */
const MAX_TIMES_GIVING_WAY = 10;

/** What a job has met since it last got figures. It travels in the job's data. */
export const setbackCountsSchema = z.object({ deferrals: z.int(), outages: z.int() });
export type SetbackCounts = z.infer<typeof setbackCountsSchema>;

export const NO_SETBACKS: SetbackCounts = { deferrals: 0, outages: 0 };

export function shouldGiveWay({ deferrals }: SetbackCounts): boolean {
  return deferrals < MAX_TIMES_GIVING_WAY;
}

/** When a job tries again: at the platform's time, or after 1, 2, 4… minutes. Null gives up. */
export function retryAfter(
  { kind, retryAt }: Setback,
  { deferrals, outages }: SetbackCounts,
  now = Date.now(),
): { runAt: Date; setbacks: SetbackCounts } | null {
  if (kind === 'deferred' && deferrals < MAX_DEFERRALS) {
    return {
      runAt: new Date(retryAt ?? now + MINUTE_MS),
      setbacks: { deferrals: deferrals + 1, outages },
    };
  }
  if (kind === 'unavailable' && outages < MAX_OUTAGES) {
    return {
      runAt: new Date(now + 2 ** outages * MINUTE_MS),
      setbacks: { deferrals, outages: outages + 1 },
    };
  }
  return null;
}

/** Once no retry is left: whether the fault may lie with this one day or post, so that the rest can go on. */
export function isSkippable({ kind }: Setback): boolean {
  return kind === 'refused' || kind === 'unavailable';
}

export const SETBACK_ERRORS = [ConflictError, PlatformError, RateLimitError, TimeoutError] as const;
export type SetbackError = InstanceType<(typeof SETBACK_ERRORS)[number]>;

/** For a call that a client is waiting on. */
export function errorOfSetback(
  platform: Platform,
  { kind, code, message, retryAt }: Setback,
): SetbackError {
  if (kind === 'disconnected') return new ConflictError(code, message);
  if (kind === 'deferred') {
    return new RateLimitError(
      message,
      retryAt === null ? MINUTE_MS : Date.parse(retryAt) - Date.now(),
    );
  }
  if (code === 'TIMEOUT') return new TimeoutError(message);
  return new PlatformError(message, { platform, retryable: kind === 'unavailable' });
}
