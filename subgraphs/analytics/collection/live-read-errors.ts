import { type Platform, PlatformError, type MeasurementError } from '#shared/contracts';
import { ConflictError, RateLimitError, TimeoutError } from '#shared/errors';
import { MINUTE_MS } from './retries.js';

export const LIVE_READ_ERRORS = [
  ConflictError,
  PlatformError,
  RateLimitError,
  TimeoutError,
] as const;
export type LiveReadError = InstanceType<(typeof LIVE_READ_ERRORS)[number]>;

/** Turns the reason for missing figures into an error for a client that is waiting for them. */
export function toLiveReadError(
  platform: Platform,
  { kind, code, message, retryAt }: MeasurementError,
): LiveReadError {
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
