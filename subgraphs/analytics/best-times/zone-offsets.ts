import { Temporal } from 'temporal-polyfill';

export interface ZoneOffsets {
  /** The time at which each offset begins, in seconds since 1970, in ascending order. */
  starts: number[];
  /** Each offset, in seconds ahead of UTC. */
  offsets: number[];
}

/**
 * Lists a zone's offsets over a span of time. PostgreSQL gets this list and not the zone's name,
 * because it reads names such as CET as fixed offsets, and it may not know a name that queues
 * accept.
 */
export function offsetsOf(timeZone: string, from: Date, to: Date): ZoneOffsets {
  const zone: ZoneOffsets = { starts: [], offsets: [] };
  // The list starts a second early, so that rounding cannot put a post before the first offset.
  const start = Temporal.Instant.fromEpochMilliseconds(from.getTime() - 1000);
  let time: Temporal.ZonedDateTime | null = start.toZonedDateTimeISO(timeZone);
  while (time && time.epochMilliseconds <= to.getTime()) {
    zone.starts.push(time.epochMilliseconds / 1000);
    zone.offsets.push(time.offsetNanoseconds / 1e9);
    time = time.getTimeZoneTransition('next');
  }
  return zone;
}
