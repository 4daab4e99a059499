import type { Result } from 'neverthrow';
import { type Platform, PlatformError } from '#shared/contracts';
import { TimeoutError, toStorableText } from '#shared/errors';

/** How a call to a platform failed. The kind alone decides what Crier does next. */
export type FaultKind =
  /**
   * Nothing was posted: there was no connection, or the platform refused for now. Crier retries
   * with backoff.
   */
  | 'unavailable'
  /** Nothing was posted. Crier waits until `retryAt`, and does not count a retry. */
  | 'rate-limited'
  /**
   * Nothing was posted, because media is still processing. Crier waits, and does not count a retry.
   */
  | 'not-ready'
  /** Nothing was posted. Crier refreshes the token once, and then marks the channel as expired. */
  | 'unauthorized'
  /** Nothing was posted, and sending the same request again cannot help. */
  | 'rejected'
  /**
   * The post may exist: the call timed out or was reset, or its answer was a 5xx or unreadable.
   * Crier looks for the post before it sends again.
   */
  | 'unknown'
  /**
   * The platform refused in a way that may mean that the post exists, such as "duplicate". Crier
   * looks for the post, and never sends again.
   */
  | 'suspect'
  /**
   * The platform accepted the post, and its result comes later. Crier looks for it at `retryAt`,
   * and does not count this as a failed call.
   */
  | 'accepted';

/** A call to a social platform that did not succeed. */
export interface Fault {
  kind: FaultKind;
  /** A code for programs, such as TIMEOUT or MEDIA_REJECTED. */
  code: string;
  /** Tells people what happened, and what to do about it. It never holds a token. */
  message: string;
  /**
   * An adapter gives this by the process's clock, as in `Date.now() + wait`, unless it sets
   * `retryClock`. `ChannelClient` converts it, so its callers always get the database's time.
   */
  retryAt?: Date;
  /** Set if `retryAt` is a time that the platform named, or one worked out from its clock. */
  retryClock?: 'platform';
}

/** The address rules forbade the call. */
export const ADDRESS_NOT_ALLOWED = 'ADDRESS_NOT_ALLOWED';
/** A 4xx answer without the platform's error body. A proxy or firewall may have sent it. */
export const UNEXPLAINED_REFUSAL = 'UNEXPLAINED_REFUSAL';
/** The same with the status 401, which is also how a few servers refuse a token. */
export const UNEXPLAINED_401 = 'UNEXPLAINED_401';

export type PlatformResult<Value> = Promise<Result<Value, Fault>>;

const MAX_MESSAGE_LENGTH = 1000;

/** Makes a fault that is safe to store, whatever the platform put in its message. */
export function fault(kind: FaultKind, code: string, message: string, retryAt?: Date): Fault {
  return { kind, code, message: toStorableText(message, MAX_MESSAGE_LENGTH), retryAt };
}

/** A rate limit that ends at a time on the platform's clock. */
export function rateLimitedUntil(resetAt: Date, code: string, message: string): Fault {
  return { ...fault('rate-limited', code, message, resetAt), retryClock: 'platform' };
}

/**
 * Turns a fault into an error for a client that waits for the call, as when it connects a channel.
 */
export function errorOfFault(
  platform: Platform,
  { kind, code, message }: Fault,
): PlatformError | TimeoutError {
  if (code === 'TIMEOUT') return new TimeoutError(message);
  return new PlatformError(message, {
    platform,
    retryable: kind !== 'rejected' && kind !== 'unauthorized' && code !== ADDRESS_NOT_ALLOWED,
  });
}
