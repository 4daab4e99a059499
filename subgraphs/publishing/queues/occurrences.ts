import {
  formatWallTime,
  instantOfWallTime,
  localTimeOf,
  parseWallTime,
  wallTimesOf,
} from '#shared/time';

export interface Slot {
  /** 0 is Sunday, and null means every day. */
  dayOfWeek: number | null;
  /** The local time, as HH:MM. */
  time: string;
  everyWeeks: number;
  /** A day that begins one of the weeks in which the slot runs. */
  anchorDate: string;
}

export interface Timetable {
  slots: Slot[];
  timeZone: string;
}

const DAY_MS = 86_400_000;
/** Day zero, 1970-01-01, was a Thursday. */
const WEEKDAY_OF_DAY_ZERO = 4;
/**
 * A local day can begin up to a day away from the UTC day, and a clock change can move a time by
 * another day.
 */
const DAYS_OF_MARGIN = 2;

/**
 * Yields the timetable's occurrences after an instant, in rising order and each once. It never
 * ends.
 */
export function* occurrencesAfter(
  { slots, timeZone }: Timetable,
  after: Date,
): Generator<Date, void> {
  let last = after.getTime();
  const firstDay = Math.floor(last / DAY_MS) - DAYS_OF_MARGIN;
  // The slots are merged by instant, and not by local time. When clocks skip an hour, 02:30 becomes
  // 03:30, which is after that day's 03:00.
  for (const instant of merged(
    slots.map((slot) => instantsOf(slot, timeZone, firstDay)),
    (a, b) => a - b,
  )) {
    if (instant > last) yield new Date((last = instant));
  }
}

/** Yields the occurrences that are not taken. `taken` holds milliseconds since 1970. */
export function* freeOccurrencesAfter(
  timetable: Timetable,
  after: Date,
  taken: ReadonlySet<number>,
): Generator<Date, void> {
  for (const occurrence of occurrencesAfter(timetable, after)) {
    if (!taken.has(occurrence.getTime())) yield occurrence;
  }
}

/** Merges several sorted series into one. */
export function* merged<Item>(
  series: Iterator<Item, void>[],
  compare: (a: Item, b: Item) => number,
): Generator<Item, void> {
  const headOf = (rest: Iterator<Item, void>): { item: Item; rest: Iterator<Item, void> }[] => {
    const next = rest.next();
    return next.done ? [] : [{ item: next.value, rest }];
  };
  const heads = series.flatMap(headOf);
  while (heads.length > 0) {
    const first = heads.reduce((least, head) =>
      compare(head.item, least.item) < 0 ? head : least,
    );
    yield first.item;
    heads.splice(heads.indexOf(first), 1, ...headOf(first.rest));
  }
}

export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  if (count > 0) for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

export function todayIn(timeZone: string, now: Date): string {
  return localTimeOf(now, timeZone).slice(0, 'YYYY-MM-DD'.length);
}

/**
 * The wall time of the slot that occurs at an instant, or null if none does. For a slot that a
 * clock change skips, this is the slot's own time, and not the later one that clocks show.
 */
export function slotTimeOf({ slots, timeZone }: Timetable, instant: Date): string | null {
  const found = wallTimesOf(instant.getTime(), timeZone).find((wallTime) => {
    const day = Math.floor(wallTime / DAY_MS);
    const time = formatWallTime(wallTime).slice('YYYY-MM-DDT'.length);
    return slots.some((slot) => slot.time === time && runsOn(slot, day));
  });
  return found === undefined ? null : formatWallTime(found);
}

function* instantsOf(slot: Slot, timeZone: string, firstDay: number): Generator<number, void> {
  const timeOfDay = parseWallTime(`1970-01-01T${slot.time}`);
  for (let day = firstDay; ; day++) {
    if (runsOn(slot, day)) yield instantOfWallTime(day * DAY_MS + timeOfDay, timeZone);
  }
}

/** Days are counted from 1970-01-01. */
function runsOn({ dayOfWeek, everyWeeks, anchorDate }: Slot, day: number): boolean {
  if (dayOfWeek !== null && modulo(day + WEEKDAY_OF_DAY_ZERO, 7) !== dayOfWeek) return false;
  return modulo(Math.floor((day - Date.parse(anchorDate) / DAY_MS) / 7), everyWeeks) === 0;
}

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
