import { DATE_ORDERS, looksLikeDate, readTime } from './date-text.js';
import { isBlank, type Line, MAX_TITLE_LINES } from './sheet.js';

/** What each column may be called, after `normalize`. */
const NAMES = {
  text: /^(text|message|post|post text|content|caption)$/,
  date: /^(date|posting (time|date)|date (and )?time|datetime|(scheduled?|publish)( (at|for|date|time))?)$/,
  time: /^time$/,
  links: /^(links?|urls?)$/,
  media: /^((image|media|photo|video)( urls?)?|images)$/,
  altTexts: /^alt texts?$/,
  comments: /^(first )?comments?$/,
  /** Only Crier's own export has it. */
  crier: /^crier data$/,
};
export type Column = keyof typeof NAMES;

/** Headings of columns that change what a time means. */
const TIME_QUALIFIER =
  /\b(time ?zones?|tz)\b|^(zone|a ?m (or )?p ?m|ampm|meridiem|offset|(utc|gmt)( offset)?)$/;
const TIME_QUALIFIER_CELL = /^([ap]\.?m\.?|utc|gmt)$/i;

export interface Layout {
  /** The meaning of each cell of a row. It is null for a column that is not read. */
  columns: (Column | null)[];
  /** Empty for a file without a header. */
  headings: string[];
  rows: Line[];
}

/** These are the columns of Hootsuite's format, which has no header. */
const BARE_COLUMNS: Column[] = ['date', 'text', 'links'];

/** Finds the header, or the first row if there is no header. It skips any title lines above. */
export function findLayout(lines: Line[]): Layout | null {
  const top = lines.slice(0, MAX_TITLE_LINES);
  const firstDated = top.findIndex(
    ({ cells: [first = '', ...rest] }) => looksLikeDate(first) && !rest.every(isBlank),
  );
  const above = top.slice(0, firstDated < 0 ? undefined : firstDated).map(({ cells }, index) => ({
    columns: columnsOf(cells),
    headings: cells,
    rows: lines.slice(index + 1),
  }));
  const headers = above.filter(({ columns }) => columns.includes('text'));
  if (headers.length > 0)
    return headers.reduce((best, next) => (knownIn(next) > knownIn(best) ? next : best));
  // If the file has a header without a text column, its second column is not the text.
  if (firstDated < 0 || above.some((header) => knownIn(header) > 1)) return null;

  // A line is a title only if it has no date and its message cell is empty. Any other line is a
  // row, even if it is a bad one.
  const start = lines.findIndex(
    ({ cells: [first = '', second = ''] }) => !isBlank(second) || looksLikeDate(first),
  );
  return { columns: BARE_COLUMNS, headings: [], rows: lines.slice(start) };
}

/** Scores one way of reading a file. The more likely way has the higher score. */
export function fitOf(layout: Layout): number {
  const { rows, headings } = layout;
  const isDated = ({ cells: [first = ''] }: Line): boolean =>
    DATE_ORDERS.some((order) => readTime(first, order).isOk());
  const tidy = rows.filter(
    (row) => !overflows(row, layout) && (headings.length > 0 || isDated(row)),
  );
  return (headings.length > 0 ? knownIn(layout) : 0) + tidy.length / (rows.length + 1);
}

/**
 * Whether a row has cells beyond the last column. The usual cause is a delimiter in an unquoted
 * text, which shifts the cells after it.
 */
export function overflows({ cells }: Line, { columns, headings }: Layout): boolean {
  return cells.some(
    (cell, index) =>
      !isBlank(cell) &&
      (index >= columns.length ||
        (headings.length > 0 && index > headings.findLastIndex((heading) => !isBlank(heading)))),
  );
}

/** The index of a column such as "AM/PM" or "Time zone" that is filled in and not read, or -1. */
export function findTimeQualifier({ columns, headings, rows }: Layout): number {
  return headings.findIndex((heading, index) => {
    if (columns[index] !== null) return false;
    const filled = rows.map(({ cells }) => cells[index]?.trim() ?? '').filter(Boolean);
    return (
      filled.length > 0 &&
      (TIME_QUALIFIER.test(normalize(heading)) ||
        filled.every((cell) => TIME_QUALIFIER_CELL.test(cell)))
    );
  });
}

function knownIn({ columns }: Layout): number {
  return new Set(columns.filter((column) => column !== null)).size;
}

function columnsOf(headings: string[]): (Column | null)[] {
  const columns = headings
    .map(normalize)
    .map(
      (name) => (Object.keys(NAMES) as Column[]).find((column) => NAMES[column].test(name)) ?? null,
    );
  const dates = columns.filter((column) => column === 'date').length;
  // Without a date column, "Time" holds the date too. Beside a date column, "Posting time" is the
  // time of day.
  if (dates === 0) return columns.map((column) => (column === 'time' ? 'date' : column));
  return columns.map((column, index) =>
    dates > 1 && column === 'date' && /time$/i.test(headings[index]?.trim() ?? '')
      ? 'time'
      : column,
  );
}

/** Drops "(s)", and the help that Publer puts after a dash. */
function normalize(heading: string): string {
  const [name = ''] = heading
    .slice(0, 200)
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('(s)', '')
    .split(' - ');
  return name.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}
