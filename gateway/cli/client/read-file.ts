import { readFile } from 'node:fs/promises';
import { CommandError } from '../command-error.js';
import { codeOf } from '../system-errors.js';

export function readGivenFile(file: string): Promise<Buffer<ArrayBuffer>> {
  return readFile(file).catch((cause: unknown) => {
    throw new CommandError(`Cannot read ${file} (${codeOf(cause) ?? 'unknown'}).`, { cause });
  });
}
