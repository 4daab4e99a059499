/** A lease cannot fence an HTTP call, so a call may start only this soon after its intent. */
export const INTENT_LIFETIME_MS = 10_000;
export const LEASE_SECONDS = 20;
export const LEASE_RENEWAL_MS = 5000;
/** Long enough to process a video, and shorter than any platform keeps an unused upload. */
export const PREPARE_AHEAD_MS = 30 * 60_000;
/** How long Crier keeps looking for a post after the lateness limit, before it asks a person. */
export const LOOK_UP_GRACE_MS = 30 * 60_000;

export const MAX_FAILED_LOOK_UPS = 10;
export const MAX_BROKEN_TURNS = 5;
/** A post that is live should not stay SENDING for hours for the sake of its comment. */
export const MAX_COMMENT_RETRIES = 5;

const QUICK_RETRIES = 10;
const MAX_QUICK_DELAY_MS = 30_000;
const SLOW_DELAY_MS = 5 * 60_000;
const MAX_JITTER_MS = 1000;

/** The wait before the nth retry: 1, 2, 4 … 30 s with jitter, and five minutes after the tenth. */
export function backoffMs(retry: number, random: () => number): number {
  const delay =
    retry > QUICK_RETRIES ? SLOW_DELAY_MS : Math.min(1000 * 2 ** (retry - 1), MAX_QUICK_DELAY_MS);
  return delay + Math.round(random() * MAX_JITTER_MS);
}

/** How long after its intent a slow request may still land, and then show in a listing. */
export function settlingMs(callTimeoutMs: number, listingLagMs = 0): number {
  return INTENT_LIFETIME_MS + 2 * callTimeoutMs + listingLagMs;
}
