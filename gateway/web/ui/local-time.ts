import { Temporal } from 'temporal-polyfill';

export const BROWSER_ZONE = Temporal.Now.timeZoneId();

/** Formats an instant as a datetime-local input shows it. */
export function toLocalInput(instant: string | null | undefined, zone = BROWSER_ZONE): string {
  if (!instant) return '';
  const local = Temporal.Instant.from(instant).toZonedDateTimeISO(zone).toPlainDateTime();
  return local.toString({ smallestUnit: 'minute' });
}

/** Returns the instant in a datetime-local input, or null if it is empty. */
export function fromLocalInput(value: string): string | null {
  return value ? new Date(value).toISOString() : null;
}

/** Returns the instant at which a day, moved by `later`, begins in the browser's zone. */
export function startOfDay(day: Temporal.PlainDate | string, later = { days: 0 }): string {
  return Temporal.PlainDate.from(day)
    .add(later)
    .toZonedDateTime(BROWSER_ZONE)
    .toInstant()
    .toString();
}
