import { err, ok, type Result } from 'neverthrow';
import { unguardCell } from '#shared/csv';
import { ValidationError, type ValidationIssue } from '#shared/errors';
import {
  couldBeYearFirst,
  type DateOrder,
  looksLikeDate,
  ordersThatFit,
  type ParsedTime,
  readTime,
} from './date-text.js';
import { type Column, findLayout, findTimeQualifier, type Layout, overflows } from './layout.js';
import { isBlank, type Line, MAX_ROWS, refuseFile, type Sheet, tooManyRows } from './sheet.js';

/** What a row says, before anything is known of its channels. */
export interface ParsedRow {
  row: number;
  text: string;
  /** Empty for an undated row. */
  dateText: string;
  /** Null if the row has no date, or if its date cannot be read. */
  time: ParsedTime | null;
  media: { url: string; altText: string | null }[];
  /** The whole cell from which the alt texts in `media` were read. */
  altTexts: string;
  comments: string[];
  /** The JSON in the "Crier data" cell of Crier's own export. */
  crierData: string | null;
  issues: ValidationIssue[];
}

export interface ParsedFile {
  rows: ParsedRow[];
  readAs: string;
  ignoredColumns: string[];
}

const MAX_QUOTED_LENGTH = 60;
/** In a time cell, 09:00-10:00 is more likely a span than a time with the offset of Hawaii. */
const ENDS_LIKE_SPAN = /(?<!utc|gmt)-\d{2}(:?\d{2})?$/i;

export function readRows(
  { lines, readAs }: Sheet,
  dateOrder: DateOrder | null,
): Result<ParsedFile, ValidationError> {
  const layout = findLayout(lines);
  if (!layout) {
    return refuseFile(
      'UNKNOWN_LAYOUT',
      'No posts were found. Give a header with a column "Text", or rows of date, message and link.',
    );
  }
  // Files that were joined repeat their header.
  const header = layout.headings.join('\n');
  const rows = layout.rows.filter(({ cells }) => cells.join('\n') !== header);
  if (rows.length === 0)
    return refuseFile('NO_ROWS', 'The file has a header, and no rows below it.');
  if (rows.length > MAX_ROWS) return tooManyRows();

  const ignoredColumns = layout.headings
    .filter((heading, index) => !isBlank(heading) && layout.columns[index] === null)
    .map(quote);
  return checkColumns(layout)
    .andThen(() => (dateOrder ? ok(dateOrder) : inferOrder(rows, layout)))
    .map((order) => ({
      readAs,
      ignoredColumns,
      rows: rows.map((line) => readRow(line, layout, order)),
    }));
}

function checkColumns(layout: Layout): Result<void, ValidationError> {
  const { columns, headings, rows } = layout;
  const nameAt = (index: number): string => `"${quote(headings[index] ?? '')}"`;
  const repeated = columns.findIndex(
    (column, index) => column !== null && column !== 'media' && columns.indexOf(column) < index,
  );
  if (repeated >= 0) {
    const first = columns.indexOf(columns[repeated] ?? null);
    return refuseFile(
      'AMBIGUOUS_COLUMNS',
      `The columns ${nameAt(first)} and ${nameAt(repeated)} mean the same. Remove or rename one.`,
    );
  }
  const qualifier = columns.includes('date') ? findTimeQualifier(layout) : -1;
  if (qualifier >= 0) {
    return refuseFile(
      'UNKNOWN_COLUMN',
      `The column ${nameAt(qualifier)} would change the times, and is not read. Remove it, and write times as 9:00 PM or 21:00+02:00, or give their zone as timeZone.`,
    );
  }
  // Without this check, every row would be taken as undated.
  const dated = columns.findIndex(
    (column, index) =>
      column === null && rows.some(({ cells }) => looksLikeDate(cells[index] ?? '')),
  );
  return dated >= 0 && !columns.includes('date')
    ? refuseFile(
        'UNKNOWN_COLUMN',
        `The column ${nameAt(dated)} has dates. Name it "Date" if they are the posting times, or remove it.`,
      )
    : ok();
}

/**
 * Infers the date order from the whole column. For example, one 22/03 shows how to read every
 * 04/03.
 */
function inferOrder(rows: Line[], layout: Layout): Result<DateOrder, ValidationError> {
  const shortYear = rows.find((line) => couldBeYearFirst(dateTextOf(line, layout)));
  if (shortYear) {
    const message = `The year could come first or last in row ${shortYear.number}: "${dateTextOf(shortYear, layout)}". Write it with four digits, or if it comes last, give dateOrder.`;
    return err(ValidationError.at('dateOrder', 'AMBIGUOUS_DATES', message));
  }
  const dates = rows
    .map((line) => ({ line, text: dateTextOf(line, layout) }))
    .flatMap(({ line, text }) => {
      const orders = ordersThatFit(text);
      return orders?.length ? { row: line.number, text, orders } : [];
    });
  const decisive = dates.filter(({ orders }) => orders.length === 1);
  const [order, ...others] = new Set(decisive.flatMap(({ orders }) => orders));
  const [example] =
    others.length > 0 ? decisive.filter(({ orders }) => orders[0] !== order) : dates;
  if (!example || (order && others.length === 0)) return ok(order ?? 'DAY_FIRST');
  const message = `The dates do not show whether the day or the month comes first, as in row ${example.row}: "${example.text}". Give dateOrder.`;
  return err(ValidationError.at('dateOrder', 'AMBIGUOUS_DATES', message));
}

function readRow(line: Line, layout: Layout, order: DateOrder): ParsedRow {
  const isCrierExport = layout.columns.includes('crier');
  const cell = (column: Column): string => {
    const [text = ''] = cellsOf(line, layout, column);
    return isCrierExport ? unguardCell(text) : text.trim();
  };
  const listOf = (column: Column): string[] =>
    isCrierExport
      ? [cell(column)]
      : cell(column)
          .split('||')
          .map((part) => part.trim());

  const dateText = dateTextOf(line, layout);
  const time = ENDS_LIKE_SPAN.test(cell('time').trim())
    ? err('Give one time, not a span. Write an offset as 09:00 UTC-05:00.')
    : dateText === ''
      ? ok(null)
      : readTime(dateText, order);
  const links = addressesIn(cell('links'));
  const altTexts = cell('altTexts')
    .split('||')
    .map((part) => part.trim());
  const issues = [
    time.isErr() &&
      issueAt('date', 'INVALID_DATE', `"${quote(dateText)}" is not a time. ${time.error}`),
    overflows(line, layout) &&
      issueAt(
        'text',
        'TOO_MANY_CELLS',
        'The row has more cells than the file has columns. Put quotes around its text.',
      ),
    links.some((link) => !/^\S+\.\S+$/.test(link)) &&
      issueAt('link', 'INVALID_LINK', `"${quote(cell('links'))}" is not a link.`),
  ];
  const words = cell('text').split(/\s+/);
  return {
    row: line.number,
    text: [cell('text'), ...links.filter((link) => !words.includes(link))]
      .filter((part) => part !== '')
      .join(' '),
    dateText,
    time: time.unwrapOr(null),
    media: cellsOf(line, layout, 'media')
      .flatMap(addressesIn)
      .map((url, index) => ({ url, altText: altTexts[index] || null })),
    altTexts: cell('altTexts'),
    comments: listOf('comments').filter((comment) => !isBlank(comment)),
    crierData: isCrierExport ? cell('crier') : null,
    issues: issues.filter((found) => found !== false),
  };
}

function cellsOf({ cells }: Line, { columns }: Layout, column: Column): string[] {
  return cells.filter((_, index) => columns[index] === column);
}

function dateTextOf(line: Line, layout: Layout): string {
  return [...cellsOf(line, layout, 'date'), ...cellsOf(line, layout, 'time')]
    .map((cell) => cell.trim())
    .join(' ')
    .trim();
}

/** An address may hold a comma, so a separator counts only where the next address begins. */
function addressesIn(cell: string): string[] {
  return cell
    .split(/(?<=[\s,;|])(?=https?:\/\/)/i)
    .flatMap((part) => /^.*[^\s,;|]/s.exec(part.trimStart())?.[0] ?? []);
}

function issueAt(field: string, code: string, message: string): ValidationIssue {
  return { path: [field], code, message };
}

function quote(text: string): string {
  return text.trim().slice(0, MAX_QUOTED_LENGTH);
}
