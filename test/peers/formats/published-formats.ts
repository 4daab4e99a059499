import { readFileSync } from 'node:fs';
import path from 'node:path';

const FOLDER = process.env.CRIER_FORMATS_DIR;

/** Runs tests that need the platforms' published files, or says why it cannot. */
export function describeWithFormats(name: string, tests: () => void) {
  if (FOLDER) return describe(name, tests);
  process.stderr.write(`Skipped, because CRIER_FORMATS_DIR is not set: ${name}.\n`);
  test.skip(`${name} (needs CRIER_FORMATS_DIR)`, () => {});
}

export function readFormat(file: string) {
  return readFileSync(path.join(FOLDER, file), 'utf8');
}
