import { isUtf8 } from 'node:buffer';
import { ok, type Result } from 'neverthrow';
import type { ValidationError } from '#shared/errors';
import { refuseFile } from './sheet.js';
import iconv from 'iconv-lite';

/** These are byte order marks. UTF-32LE's begins with UTF-16LE's, so UTF-32 is checked first. */
const MARKS = {
  'UTF-32LE': 'fffe0000',
  'UTF-32BE': '0000feff',
  'UTF-16LE': 'fffe',
  'UTF-16BE': 'feff',
};
const SAMPLE_BYTES = 1000;

// Both patterns are matched against the file's bytes, read as Latin-1.
const UTF_8_SEQUENCE = /[\xc2\xc3][\x80-\xbf]|[\xe2\xef][\x80-\xbf]{2}|\xf0[\x80-\xbf]{3}/;
/**
 * Western text has a few accented letters. Text in another script's code page, read as Latin-1, has
 * whole words of them.
 */
const OTHER_CODE_PAGE =
  /([\xa1-\xff])(?!\1)[\xa1-\xff]{3}|(?:[\x81-\x84\x88-\x8f][\x40-\xfc]){3}|[\x81\x8d\x8f\x90\x9d]/;

export interface Decoded {
  text: string;
  encoding: string;
}

export function decode(bytes: Buffer): Result<Decoded, ValidationError> {
  return encodingOf(bytes).map((encoding) => ({
    encoding,
    text: iconv
      .decode(bytes, encoding)
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n'),
  }));
}

function encodingOf(bytes: Buffer): Result<string, ValidationError> {
  const start = bytes.subarray(0, 4).toString('hex');
  const wide =
    Object.entries(MARKS).find(([, mark]) => start.startsWith(mark))?.[0] ?? unmarkedUtf16(bytes);
  if (wide) return ok(wide);
  if (isUtf8(bytes)) return ok('UTF-8');

  const raw = bytes.toString('latin1');
  return UTF_8_SEQUENCE.test(raw) || OTHER_CODE_PAGE.test(raw)
    ? refuseFile(
        'UNKNOWN_ENCODING',
        'The file is neither UTF-8, UTF-16 nor Windows-1252 throughout. Save it as "CSV UTF-8".',
      )
    : ok('Windows-1252');
}

/** In UTF-16, every other byte of a header or a date is zero. */
function unmarkedUtf16(bytes: Buffer): string | null {
  const sample = [...bytes.subarray(0, SAMPLE_BYTES)];
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(0) + zeros(1) <= sample.length / 10) return null;
  return zeros(1) > zeros(0) ? 'UTF-16LE' : 'UTF-16BE';
}
