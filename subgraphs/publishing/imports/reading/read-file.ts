import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { bulkhead } from 'cockatiel';
import { err, ok, type Result } from 'neverthrow';
import { codeOf, ValidationError, type ValidationIssue } from '#shared/errors';
import type { DateOrder } from './date-text.js';
import type { ParsedFile } from './read-rows.js';
import { refuseFile } from './sheet.js';

const DEADLINE_MS = 30_000;
const MAX_HEAP_MB = 512;
const READERS_AT_ONCE = 2;

export interface ReadRequest {
  content: Uint8Array;
  dateOrder: DateOrder | null;
}
export type ReadResponse = { file: ParsedFile } | { issues: ValidationIssue[] };

const readers = bulkhead(READERS_AT_ONCE, Infinity);

/** Reads on a thread of its own, so that no file can hold up a due post or use up the process's memory. */
export function readImportFile(request: ReadRequest): Promise<Result<ParsedFile, ValidationError>> {
  return readers.execute(async () => {
    const worker = new Worker(new URL('./read-file.worker.js', import.meta.url), {
      workerData: request,
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    });
    try {
      const [answer] = (await once(worker, 'message', {
        signal: AbortSignal.timeout(DEADLINE_MS),
      })) as [ReadResponse];
      return 'file' in answer ? ok(answer.file) : err(new ValidationError(answer.issues));
    } catch (thrown) {
      const code = codeOf(thrown);
      if (code !== 'ABORT_ERR' && code !== 'ERR_WORKER_OUT_OF_MEMORY') throw thrown;
      return refuseFile('TOO_LARGE', 'The file is too large to read. Save only its posts, as CSV.');
    } finally {
      await worker.terminate();
    }
  });
}
