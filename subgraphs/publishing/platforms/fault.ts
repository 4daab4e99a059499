import type { Result } from 'neverthrow';
import { toStorableText } from '#shared/errors';

/** How a call to a platform failed. The kind alone decides what Crier does next. */
export type FaultKind =
  /** Certainly not posted: no connection, or a passing refusal. Retried with backoff. */
  | 'unavailable'
  /** Certainly not posted. Crier waits for `retryAt`, and uses no retry. */
  | 'rate-limited'
  /** Certainly not posted: media is still processing. Crier waits, and uses no retry. */
  | 'not-ready'
  /** Certainly not posted. Crier refreshes the token once, then marks the channel expired. */
  | 'unauthorized'
  /** Certainly not posted, and sending the same again cannot help. */
  | 'rejected'
  /** May have posted: a time-out, reset, 5xx or unreadable answer. Crier looks before it resends. */
  | 'unknown'
  /** A refusal that may hide a post, such as "duplicate". Crier looks, and never resends. */
  | 'suspect'
  /** Taken, with the result to come. Crier looks at `retryAt`, and counts no fault. */
  | 'accepted';

export interface Fault {
  kind: FaultKind;
  /** For programs, such as TIMEOUT or MEDIA_REJECTED. */
  code: string;
  /** For people: what happened, and what to do about it. Never holds a token. */
  message: string;
  retryAt?: Date;
}

export type PlatformResult<Value> = Promise<Result<Value, Fault>>;

const MAX_MESSAGE_LENGTH = 1000;

/** Makes a fault that is safe to store, whatever the platform put in its message. */
export function fault(kind: FaultKind, code: string, message: string, retryAt?: Date): Fault {
  return { kind, code, message: toStorableText(message, MAX_MESSAGE_LENGTH), retryAt };
}
