import { err, ok, Result } from 'neverthrow';
import { Temporal } from 'temporal-polyfill';

export const DATE_ORDERS = ['DAY_FIRST', 'MONTH_FIRST'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MAX_LENGTH = 60;
/** These are the limits of the DateTime scalar, which must be able to show the time. */
const YEARS = { first: 1000, last: 8999 };
const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th)?`;
const NAME = String.raw`(?<name>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4}|\d{2})`;
const DAY_FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d{1,2})[-/.](?<day>\d{1,2})`,
  String.raw`(?<first>\d{1,2})[-/.](?<second>\d{1,2})[-/.]${YEAR}`,
  String.raw`${DAY}\.?[- ]${NAME},?[- ]${YEAR}`,
  String.raw`${NAME} ${DAY},? ${YEAR}`,
].map((form) => new RegExp(String.raw`^${form}(?:(?:t|,? (?:at |- )?)(?<rest>.+))?$`));
const TIME =
  /^(?<hour>\d{1,2})(?:[:.h](?<minute>\d{2})(?:[:.](?<second>\d{2})(?:[.,]\d{1,9})?)?)? ?(?:(?<half>[ap])\.? ?m\.?)? ?(?<zone>z|utc|gmt)?(?<offset>[+-]\d{2}(?::?\d{2})?)?$/;

/** A time as it was written: without `offset`, it is in the import's zone. */
export interface ParsedTime {
  local: string;
  offset: string | null;
}

type Parts = Record<string, string | undefined>;

export function looksLikeDate(text: string): boolean {
  return partsOf(text) !== null;
}

/**
 * Gives the date orders in which this text is a real day. It gives null if the order makes no
 * difference.
 */
export function ordersThatFit(text: string): DateOrder[] | null {
  const parts = partsOf(text);
  if (parts?.first === undefined || Number(parts.first) === Number(parts.second)) return null;
  return DATE_ORDERS.filter((order) => dayOf(parts, order).isOk());
}

/** Whether the year could be the first number, as in 27-03-30. */
export function couldBeYearFirst(text: string): boolean {
  const { first, second, year } = partsOf(text) ?? {};
  if (first?.length !== 2 || year?.length !== 2) return false;
  return dayOf({ year: first, month: second, day: year }, 'DAY_FIRST').isOk();
}

/** Reads a date and time. The error is a sentence of advice for the user. */
export function readTime(text: string, order: DateOrder): Result<ParsedTime, string> {
  const parts = partsOf(text);
  if (!parts) return err('Write it as 2027-03-22 09:00.');
  const day = dayOf(parts, order);
  if (day.isErr()) return err('No such day exists.');
  if (day.value.year < YEARS.first || day.value.year > YEARS.last)
    return err(`Give a year from ${YEARS.first} to ${YEARS.last}.`);
  if (parts.rest === undefined) return err('Add the time of day, as in 2027-03-22 09:00.');

  const { hour, minute, second = 0, half, zone, offset } = TIME.exec(parts.rest)?.groups ?? {};
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (half === 'p' ? 12 : 0);
  const isTime =
    (minute !== undefined || half !== undefined) && (half === undefined || Number(hour) <= 12);
  const time = Result.fromThrowable(
    () => new Temporal.PlainTime(hours, Number(minute ?? 0), Number(second)),
  )();
  const hasRealOffset = offset === undefined || /^[+-](0\d|1[0-4])(:?[0-5]\d)?$/.test(offset);
  if (!isTime || time.isErr() || !hasRealOffset)
    return err('Write the time as 09:00, 9:00 AM or 09:00+02:00.');
  return ok({
    local: day.value.toPlainDateTime(time.value).toString(),
    offset: offset ?? (zone ? '+00:00' : null),
  });
}

function partsOf(text: string): Parts | null {
  const tidy = text.trim();
  if (tidy.length > MAX_LENGTH) return null;
  const plain = tidy
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^'/, '')
    .replace(WEEKDAY, '');
  for (const form of DAY_FORMS) {
    const parts = form.exec(plain)?.groups;
    if (parts) return parts;
  }
  return null;
}

function dayOf(
  { year = '', month, name, day, first, second }: Parts,
  order: DateOrder,
): Result<Temporal.PlainDate, unknown> {
  const [dayInOrder, monthInOrder] = order === 'DAY_FIRST' ? [first, second] : [second, first];
  const monthNumber =
    name === undefined
      ? Number(month ?? monthInOrder)
      : MONTHS.findIndex((full) => full.startsWith(name)) + 1;
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  return Result.fromThrowable(
    () => new Temporal.PlainDate(fullYear, monthNumber, Number(day ?? dayInOrder)),
  )();
}
