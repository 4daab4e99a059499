import { Temporal } from 'temporal-polyfill';

export interface ZoneOffsets {
  /** When each offset begins, in seconds since 1970, ascending. */
  starts: number[];
  /** Seconds ahead of UTC. */
  offsets: number[];
}

/**
 * A zone's offsets over a span of time. PostgreSQL is given these rather than the zone's name: it
 * reads CET and its like as fixed offsets, and may lack a name that queues accept.
 */
export function offsetsOf(timeZone: string, from: Date, to: Date): ZoneOffsets {
  const zone: ZoneOffsets = { starts: [], offsets: [] };
  // A second early, so that rounding cannot put the first post before the first offset.
  const start = Temporal.Instant.fromEpochMilliseconds(from.getTime() - 1000);
  let time: Temporal.ZonedDateTime | null = start.toZonedDateTimeISO(timeZone);
  while (time && time.epochMilliseconds <= to.getTime()) {
    zone.starts.push(time.epochMilliseconds / 1000);
    zone.offsets.push(time.offsetNanoseconds / 1e9);
    time = time.getTimeZoneTransition('next');
  }
  return zone;
}
