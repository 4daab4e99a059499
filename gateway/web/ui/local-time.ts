// Converts between instants and the wall times of the user's zone. The browser gives only the
// zone's name. The offsets come from Crier, because a browser's own may be out of date, and it
// would then show a post at another hour than the one that it goes out at.
//
// Every page loads this file, so it does without Temporal, whose polyfill is large.

/** The type `TimeZone` of the API. Its numbers are seconds. */
interface Zone {
  name: string;
  transitions: number[];
  offsets: number[];
}

const DAY_MS = 86_400_000;
/** From this year on, a year has the same transitions as the year 400 before it. */
const REPEATS_FROM = Date.UTC(2499, 0);
const CYCLE_MS = 146_097 * DAY_MS;
const UTC: Zone = { name: 'UTC', transitions: [], offsets: [0] };

let zone = UTC;

/** The shell calls this before it shows a page. If Crier does not know the zone, times are in UTC. */
export function setUserZone(known: Zone | null): void {
  zone = known ?? UTC;
}

export function userZone(): string {
  return zone.name;
}

/** Returns a date that reads, in UTC, as the user's clocks do at this instant. */
export function wallTimeOf(instant: string | number): Date {
  const time = new Date(instant).getTime();
  return new Date(time + offsetAt(time));
}

/** Formats an instant as a datetime-local input shows it. */
export function toLocalInput(instant: string | number | null | undefined): string {
  return instant ? wallTimeOf(instant).toISOString().slice(0, 'YYYY-MM-DDTHH:MM'.length) : '';
}

/**
 * Returns the instant in a datetime-local input, or null if it is empty. As on the server, a time
 * that does not exist moves forward by the gap, and one that occurs twice is the first.
 */
export function fromLocalInput(value: string): string | null {
  if (!value) return null;
  const wallTime = Date.parse(`${value}Z`);
  const [before, after] = [offsetAt(wallTime - DAY_MS), offsetAt(wallTime + DAY_MS)];
  const fits = (offset: number): boolean => offsetAt(wallTime - offset) === offset;
  return new Date(wallTime - (fits(before) || !fits(after) ? before : after)).toISOString();
}

/** Returns the instant at which a day, moved by `later`, begins in the user's zone. */
export function startOfDay(day: string, later = { days: 0 }): string | null {
  const midnight = new Date(Date.parse(day) + later.days * DAY_MS);
  return fromLocalInput(midnight.toISOString().replace('Z', ''));
}

function offsetAt(instant: number): number {
  const cycles = Math.max(0, Math.floor((instant - REPEATS_FROM) / CYCLE_MS) + 1);
  const seconds = (instant - cycles * CYCLE_MS) / 1000;
  const next = zone.transitions.findIndex((transition) => transition > seconds);
  return (zone.offsets.at(next) ?? 0) * 1000;
}
