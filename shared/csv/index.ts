import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | boolean | Date | null;

type Row<Column extends string> = Record<Column, Cell>;

/** Tells a spreadsheet that the file is UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Text that a spreadsheet would run, even behind white space, or in full-width characters. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** An apostrophe makes it text. One that was guarded already gets another, so that this can be undone. */
function guardCell(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** The text of a cell that `toCsv` wrote. */
export function unguardCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** A header, then each batch of rows as it arrives. A missing figure is an empty cell. */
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
        // Quoted always, for spreadsheets that also split at a semicolon or tab.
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
