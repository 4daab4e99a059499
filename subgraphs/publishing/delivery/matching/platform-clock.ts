import { WIDE_MARGIN_MS } from './judge-listing.js';

// A listing's times are by the platform's clock, and Crier's are by the database's.

/**
 * How far the platform's clock is ahead of the database's. Null if the platform did not say.
 *
 * Read the database's clock after the platform's, so that the offset can only come out too small.
 * That moves the window back in time, and can never push the step's own post out of it.
 */
export function clockOffsetOf(platformTime: Date | null, databaseTime: number): number | null {
  return platformTime && platformTime.getTime() - databaseTime;
}

/** The time, by the platform's clock, from which a listing must reach. */
export function listingStart(firstIntentAt: number, assumedOffsetMs: number): Date {
  return new Date(firstIntentAt + assumedOffsetMs - WIDE_MARGIN_MS);
}

/** A platform whose clock is this far off was asked about the wrong hours, so Crier asks again. */
export function isFarOff(clockOffsetMs: number | null): boolean {
  return Math.abs(clockOffsetMs ?? 0) > WIDE_MARGIN_MS / 2;
}
