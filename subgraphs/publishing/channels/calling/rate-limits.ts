import type { CallKind, SharedLimits } from '../../platforms/index.js';

/** When each kind of call may be made again, in milliseconds since 1970 by the database's clock. */
export type RateLimits = Partial<Record<CallKind, number>>;

/** Where metrics and posts share an allowance, metrics leave this share of it to posts. */
const RESERVE_FOR_POSTS = 0.2;
const RESET_MARGIN_MS = 1000;
/** The longest quota is daily. A later reset is a platform's mistake, and must not stop a channel. */
const MAX_WAIT_MS = 25 * 3_600_000;

/** When a limit ends for Crier, given the reset that the platform named. */
export function endOfLimit(resetAt: Date, now: Date): number {
  const waitMs = Math.min(Math.max(resetAt.getTime() - now.getTime(), 0), MAX_WAIT_MS);
  return now.getTime() + waitMs + RESET_MARGIN_MS;
}

/** The limits that follow when a call of this kind has met one. */
export function limitsAfter(kind: CallKind, until: number, shared: SharedLimits): RateLimits {
  return Object.fromEntries([kind, ...(shared[kind] ?? [])].map((held) => [held, until]));
}

/** The share of its allowance that a call of this kind must leave unused. */
export function reserveFor(kind: CallKind, shared: SharedLimits): number {
  return kind === 'metrics' && shared.metrics?.includes('publish') ? RESERVE_FOR_POSTS : 0;
}

/**
 * Until when a call must not begin. Preparing waits for the limit on posts, which its post would
 * meet next. Its own limit stops only new uploads, because a post may need none.
 */
export function heldUntil(limits: RateLimits, kind: CallKind): number {
  return limits[kind === 'prepare' ? 'publish' : kind] ?? 0;
}

/** Until when no new post can go out. A limit on uploads counts only where every post has media. */
export function postsHeldUntil(limits: RateLimits, isMediaRequired: boolean): Date | null {
  const until = Math.max(limits.publish ?? 0, isMediaRequired ? (limits.prepare ?? 0) : 0);
  return until > 0 ? new Date(until) : null;
}
