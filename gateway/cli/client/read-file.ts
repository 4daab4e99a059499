import { readFile } from 'node:fs/promises';
import { codeOf } from '#shared/errors';
import { CommandError } from '../command-error.js';

export function readGivenFile(file: string): Promise<Buffer<ArrayBuffer>> {
  return readFile(file).catch((cause: unknown) => {
    throw new CommandError(`Cannot read ${file} (${codeOf(cause) ?? 'unknown'}).`, { cause });
  });
}
