import { promisify } from 'node:util';
import { ok, type Result, ResultAsync } from 'neverthrow';
import type { ValidationError } from '#shared/errors';
import { findLayout } from './layout.js';
import { isBlank, type Line, refuseFile, type Sheet } from './sheet.js';
import readXlsxFile from 'read-excel-file/node';
import yauzl from 'yauzl';

const MAX_UNPACKED_BYTES = 100 * 1024 * 1024;

export function isWorkbook(bytes: Buffer): boolean {
  return bytes.subarray(0, 4).toString('hex') === '504b0304';
}

export async function readWorkbook(bytes: Buffer): Promise<Result<Sheet, ValidationError>> {
  const unreadable = refuseFile(
    'UNREADABLE',
    'This is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.',
  );
  const fits = await ResultAsync.fromThrowable(unpacksWithinLimit)(bytes);
  if (fits.isErr()) return unreadable;
  if (!fits.value)
    return refuseFile('TOO_LARGE', 'The workbook unpacks to over 100 MB. Save its posts as CSV.');

  // A number stays as it was written, since it is text here.
  const workbook = await ResultAsync.fromThrowable(() =>
    readXlsxFile(bytes, { trim: false, parseNumber: String }),
  )();
  if (workbook.isErr()) return unreadable;
  const sheets = workbook.value.map(({ sheet, data }) => ({
    readAs: `xlsx, sheet "${sheet}"`,
    lines: linesOf(data),
  }));
  const [first, second] = sheets.filter(({ lines }) => findLayout(lines));
  if (first && second) {
    return refuseFile(
      'SEVERAL_SHEETS',
      'Several sheets of the workbook have posts. Put them on one, or import each as a file.',
    );
  }
  return ok(first ?? sheets[0] ?? { readAs: 'xlsx', lines: [] });
}

/**
 * Unpacks the workbook without keeping anything. The sizes can be trusted, because yauzl fails an
 * entry that is larger than it claims.
 */
async function unpacksWithinLimit(bytes: Buffer): Promise<boolean> {
  const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {
    lazyEntries: true,
  });
  let total = 0;
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(true));
    zip.on('entry', (entry: yauzl.Entry) => {
      total += entry.uncompressedSize;
      if (total > MAX_UNPACKED_BYTES) {
        resolve(false);
        return;
      }
      zip.openReadStream(entry, (error, content) => {
        if (error) reject(error);
        else
          content
            .on('error', reject)
            .on('end', () => zip.readEntry())
            .resume();
      });
    });
    zip.readEntry();
  });
}

function linesOf(rows: unknown[][]): Line[] {
  return rows
    .map((cells, index) => ({ number: index + 1, cells: cells.map(textOf) }))
    .filter(({ cells }) => !cells.every(isBlank));
}

/**
 * A workbook's dates have no zone. The library gives them as UTC, with small floating-point errors.
 */
function textOf(cell: unknown): string {
  if (typeof cell === 'string') return cell.replace(/\r\n?/g, '\n');
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (!(cell instanceof Date)) return '';
  const [day = '', time = ''] = (
    new Date(Math.round(cell.getTime() / 1000) * 1000).toJSON() as string | null
  )?.split(/[T.]/) ?? ['#DATE!'];
  // Days are counted from the end of 1899, so a cell with only a time falls there.
  if (day < '1900-01-02') return time || day;
  return time === '00:00:00' ? day : `${day} ${time}`;
}
