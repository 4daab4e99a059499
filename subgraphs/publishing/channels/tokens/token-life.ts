import type { Credentials } from '../../platforms/index.js';

const DAY_MS = 86_400_000;
const WARNING_MS = 7 * DAY_MS;
/** A refresh token ends if it is not used, so an idle channel is refreshed this long before. */
const KEEP_ALIVE_MS = 14 * DAY_MS;

export interface TokenPlan {
  shouldRenew: boolean;
  /** The time at which access ends without a renewal. It is null if that is over a week away. */
  endsSoonAt: Date | null;
}

/**
 * Decides what a channel's token needs today. `renewAheadMs` is set for platforms that have no
 * refresh token, and give a new access token in exchange for the current one.
 */
export function planFor(
  { expiresAt, refreshToken, refreshExpiresAt }: Credentials,
  { canRefresh, renewAheadMs }: { canRefresh: boolean; renewAheadMs?: number },
  now: Date,
): TokenPlan {
  const isWithin = (end: Date | null | undefined, milliseconds: number): end is Date =>
    end != null && end.getTime() - now.getTime() <= milliseconds;

  const hasRefreshToken = canRefresh && refreshToken !== null;
  const end = hasRefreshToken ? refreshExpiresAt : expiresAt;
  const renewAhead = hasRefreshToken ? KEEP_ALIVE_MS : renewAheadMs;
  return {
    shouldRenew: canRefresh && renewAhead !== undefined && isWithin(end, renewAhead),
    endsSoonAt: isWithin(end, WARNING_MS) ? end : null,
  };
}
