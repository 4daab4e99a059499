import { on } from 'node:events';
import { addAbortSignal, finished, type Readable } from 'node:stream';
import { Busboy } from '@fastify/busboy';
import { err, Result } from 'neverthrow';
import { ValidationError } from '#shared/errors';
import type { RouteRequest } from '#shared/runtime';
import { type IncomingFile, MAX_FILE_BYTES, tooLarge } from './receive-file.js';
import { invalidFile } from './invalid-file.js';

/** A form may hold this much beside its file: boundaries, headers and fields that Crier ignores. */
const FORM_OVERHEAD_BYTES = 100_000;
const MAX_SILENCE_MS = 60_000;

type FileEvent = [field: string, bytes: Readable, name: string | undefined];

const openForm = Result.fromThrowable(
  (contentType: string) =>
    new Busboy({ headers: { 'content-type': contentType }, limits: { fields: 0 } }),
  () =>
    ValidationError.at(
      'body',
      'NOT_MULTIPART',
      'Send multipart/form-data, with the file in the field "file".',
    ),
);

/**
 * Streams the one file of a multipart form to `consume`, and checks that the form is complete.
 *
 * A form can go wrong while `consume` is waiting for more bytes: the client disconnects or goes
 * silent, the form is malformed, or it grows too large. The parser does not end the file's stream
 * in all of these cases, so `consume` could wait for ever. Each case therefore aborts one signal,
 * with the error to answer as its reason, and the signal ends every wait. The request's own stream
 * is only detached and never destroyed, so that a client that is still sending can read the answer.
 */
export async function readFormFile<Value>(
  { headers, body }: RouteRequest,
  consume: (file: IncomingFile) => Promise<Result<Value, ValidationError>>,
): Promise<Result<Value, ValidationError>> {
  const opened = openForm(headers['content-type'] ?? '');
  if (opened.isErr()) return err(opened.error);
  const form = opened.value;

  const reading = new AbortController();
  const { signal } = reading;
  const abortAsUnreadable = (): void =>
    reading.abort(
      ValidationError.at(
        'body',
        'UNREADABLE',
        'The form is malformed or cut short. Send it again.',
      ),
    );
  form.on('error', abortAsUnreadable).on('file', (_, file) => file.on('error', abortAsUnreadable));
  finished(body, (error) => error && abortAsUnreadable());
  const silence = setTimeout(abortAsUnreadable, MAX_SILENCE_MS);
  let received = 0;
  const count = (chunk: Buffer): void => {
    silence.refresh();
    received += chunk.length;
    if (received > MAX_FILE_BYTES.video + FORM_OVERHEAD_BYTES) reading.abort(tooLarge('video'));
  };

  const minByteSize = Number(headers['content-length'] ?? 0) - FORM_OVERHEAD_BYTES;
  let outcome: Result<Value, ValidationError> | undefined;
  try {
    const files = on(form, 'file', { signal, close: ['finish'] }) as AsyncIterable<FileEvent>;
    body.on('data', count).pipe(form);
    for await (const [field, bytes, name = null] of files) {
      if (field !== 'file' || outcome) return err(notOneFile());
      // If `consume` stops early, the stream must not be destroyed. That would raise an error on
      // it, and its errors are taken to mean a broken form.
      const chunks = addAbortSignal(signal, bytes).iterator({ destroyOnReturn: false });
      outcome = await consume({ name, bytes: chunks, minByteSize });
      if (outcome.isErr()) return outcome;
    }
    return outcome ?? err(notOneFile());
  } catch (thrown) {
    if (signal.aborted) return err(signal.reason as ValidationError);
    throw thrown;
  } finally {
    clearTimeout(silence);
    body.off('data', count).unpipe(form);
  }
}

function notOneFile(): ValidationError {
  return invalidFile('NOT_ONE_FILE', 'Send exactly one file, in the field "file".');
}
