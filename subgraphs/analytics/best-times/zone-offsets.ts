import { rulesBetween } from '#shared/time';

export interface ZoneOffsets {
  /** The time at which each offset begins, in seconds since 1970, in ascending order. */
  starts: number[];
  /** Each offset, in seconds ahead of UTC. */
  offsets: number[];
}

/**
 * Lists a zone's offsets over a span of time. PostgreSQL gets this list and not the zone's name,
 * because its own rules may be out of date, and it reads names such as CET as fixed offsets.
 */
export function offsetsOf(timeZone: string, from: Date, to: Date): ZoneOffsets {
  // The list starts a second early, so that rounding cannot put a post before the first offset.
  const start = new Date(from.getTime() - 1000);
  const { transitions, offsets } = rulesBetween(timeZone, start, to);
  return {
    starts: [start.getTime(), ...transitions].map((time) => time / 1000),
    offsets: offsets.map((offset) => offset / 1000),
  };
}
