import type { Attachment, Part } from '../content/index.js';
import type { PlatformData, PublishedPost } from '../platforms/index.js';

export const DELIVERY_STATUSES = [
  'PENDING',
  'SENDING',
  'PUBLISHED',
  'UNCONFIRMED',
  'FAILED',
  'CANCELED',
] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

export const WAIT_REASONS = [
  'BACKOFF',
  'RATE_LIMIT',
  'BREAKER',
  'BUSY',
  'PROCESSING',
  'SETTLING',
  'PAUSED',
  'CHANNEL_EXPIRED',
] as const;
export type WaitReason = (typeof WAIT_REASONS)[number];

export const ATTEMPT_OUTCOMES = [
  'PUBLISHED',
  'REFUSED',
  'UNKNOWN',
  'FOUND',
  'ABSENT',
  'LOOK_UP_FAILED',
] as const;
export type AttemptOutcome = (typeof ATTEMPT_OUTCOMES)[number];

export interface Failure {
  code: string;
  message: string;
}

export interface Attempt {
  at: string;
  /** The index of its step. */
  step: number;
  outcome: AttemptOutcome;
  failure: Failure | null;
}

/** A part of the post, fixed when its delivery begins, and what has become of it. */
export interface StepState extends Pick<Part, 'role' | 'text'> {
  attachments: Attachment[];
  key: string;
  checkpoint: PlatformData;
  post: PublishedPost | null;
  isDone: boolean;
}

/** Why Crier must look before it sends. */
export type DoubtSource =
  /** A call's outcome is unknown. */
  | 'CALL'
  /** The database is from a backup, and knows nothing of what was sent after it. */
  | 'RESTORE'
  /** A person asked to send again, so a look-up that cannot tell does not stop the send. */
  | 'MANUAL_RETRY'
  /** Both of those. */
  | 'MANUAL_RETRY_AFTER_RESTORE';

export function isResendAsked(source: DoubtSource): boolean {
  return source === 'MANUAL_RETRY' || source === 'MANUAL_RETRY_AFTER_RESTORE';
}

/** If a step went out after the backup was taken, the next may have too. */
export function isFromRestore(source: DoubtSource): boolean {
  return source === 'RESTORE' || source === 'MANUAL_RETRY_AFTER_RESTORE';
}

/** All that one attempt hands on to the next. The counts and times are those of the present step. */
export interface Progress {
  steps: StepState[];
  attempts: Attempt[];
  retries: number;
  failedLookUps: number;
  firstIntentAt: Date | null;
  /** Set while the step may be on the platform. Its absence counts only from this time. */
  doubtUntil: Date | null;
  doubtSource: DoubtSource;
  /** The failure that ends the step, as soon as its absence is proven. */
  verdict: Failure | null;
}

/** What a step starts with. */
export const FRESH_STEP = {
  retries: 0,
  failedLookUps: 0,
  firstIntentAt: null,
  doubtUntil: null,
  doubtSource: 'CALL',
  verdict: null,
} as const satisfies Partial<Progress>;

export type End =
  | { kind: 'end'; status: 'PUBLISHED'; warning: Failure | null }
  | { kind: 'end'; status: 'FAILED' | 'UNCONFIRMED'; failure: Failure };

/** Where an attempt leaves its delivery. */
export type Next = { kind: 'wait'; reason: WaitReason; until: Date } | End;
