import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | boolean | Date | null;

type Row<Column extends string> = Record<Column, Cell>;

/** Tells a spreadsheet that the file is UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/**
 * Matches text that a spreadsheet would run as a formula, even if it starts with white space or
 * uses full-width characters.
 */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/**
 * A leading apostrophe makes a spreadsheet treat the cell as text. A formula that already has
 * apostrophes gets one more, so that `unguardCell` can always restore the original.
 */
function guardCell(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Restores the original text of a cell that `toCsv` wrote. */
export function unguardCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** Yields a header, and then each batch of rows as it arrives. Null becomes an empty cell. */
export async function* toCsv<Column extends string>(
  columns: readonly Column[],
  batches: AsyncIterable<Row<NoInfer<Column>>[]> | Row<NoInfer<Column>>[][],
): AsyncGenerator<string> {
  yield `${BYTE_ORDER_MARK}${columns.join(',')}\r\n`;
  for await (const rows of batches) {
    yield stringify(
      rows.map((row) => columns.map((column) => row[column])),
      {
        record_delimiter: 'windows',
        // Text is always quoted, because some spreadsheets also split at a semicolon or a tab.
        quoted_string: true,
        cast: {
          string: guardCell,
          boolean: String,
          date: (time) => time.toISOString(),
        },
      },
    );
  }
}
