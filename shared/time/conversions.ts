// An instant is in milliseconds since 1970. A wall time is what a zone's clocks show. As a number,
// it is the instant at which clocks in UTC show the same. As text, it is like 2027-03-22T09:00.
import { rulesOf, type ZoneRules } from './zone-data.js';

const DAY_MS = 86_400_000;

/**
 * The data lists transitions up to 2499. The calendar repeats every 400 years, weekdays included,
 * so a later year has the same transitions as the year 400 before it.
 */
const REPEATS_FROM = Date.UTC(2499, 0);
const CYCLE_MS = 146_097 * DAY_MS;

/** How many milliseconds a zone is ahead of UTC at an instant. */
export function offsetAt(instant: number, timeZone: string): number {
  const cycles = Math.max(0, Math.floor((instant - REPEATS_FROM) / CYCLE_MS) + 1);
  const rules = rulesOf(timeZone);
  return rules.offsets[periodAt(rules, instant - cycles * CYCLE_MS)] ?? 0;
}

/** A wall time that does not exist moves forward by the gap; one that occurs twice is the first. */
export function instantOfWallTime(wallTime: number, timeZone: string): number {
  // No offset reaches a whole day, so these two lie on either side of any transition that matters.
  const before = offsetAt(wallTime - DAY_MS, timeZone);
  const after = offsetAt(wallTime + DAY_MS, timeZone);
  const fits = (offset: number): boolean => offsetAt(wallTime - offset, timeZone) === offset;
  return wallTime - (before === after || fits(before) || !fits(after) ? before : after);
}

/**
 * The wall times that lead to an instant. Just after a gap there are two: the one that clocks show,
 * and the skipped one. In the second run of a repeated hour there is none.
 */
export function wallTimesOf(instant: number, timeZone: string): number[] {
  const offsets = new Set([offsetAt(instant, timeZone), offsetAt(instant - DAY_MS, timeZone)]);
  return [...offsets]
    .map((offset) => instant + offset)
    .filter((wallTime) => instantOfWallTime(wallTime, timeZone) === instant);
}

/** Does the same as `instantOfWallTime`, for a wall time as text. */
export function instantOf(localTime: string, timeZone: string): Date {
  return new Date(instantOfWallTime(parseWallTime(localTime), timeZone));
}

/** What a zone's clocks show at an instant. */
export function localTimeOf(instant: Date, timeZone: string): string {
  return formatWallTime(instant.getTime() + offsetAt(instant.getTime(), timeZone));
}

export function parseWallTime(localTime: string): number {
  return Date.parse(`${localTime}Z`);
}

/** Seconds and their fraction are left out if they are zero. */
export function formatWallTime(wallTime: number): string {
  return new Date(wallTime).toISOString().replace(/(:00)?\.000Z$|Z$/, '');
}

/** The part of a zone's rules that covers a span of time before the year 2499. */
export function rulesBetween(timeZone: string, from: Date, to: Date): ZoneRules {
  const rules = rulesOf(timeZone);
  const [first, last] = [periodAt(rules, from.getTime()), periodAt(rules, to.getTime())];
  return {
    transitions: rules.transitions.slice(first, last),
    offsets: rules.offsets.slice(first, Math.max(first, last) + 1),
  };
}

/** Counts the transitions up to an instant, by binary search. */
function periodAt({ transitions }: ZoneRules, instant: number): number {
  let [low, high] = [0, transitions.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((transitions[middle] ?? Infinity) <= instant) low = middle + 1;
    else high = middle;
  }
  return low;
}
