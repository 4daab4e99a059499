import { on } from 'node:events';
import { addAbortSignal, finished, type Readable } from 'node:stream';
import { Busboy } from '@fastify/busboy';
import { err, Result } from 'neverthrow';
import { ValidationError } from '#shared/errors';
import type { RouteRequest } from '#shared/runtime';
import { type IncomingFile, MAX_FILE_BYTES, tooLarge } from './receive-file.js';
import { refuseFile } from './refusal.js';

/** What a form may hold beside its file: boundaries, headers and fields, which are ignored. */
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

/** Streams the one file of a multipart form to `consume`, and makes sure that the form ends well. */
export async function readFormFile<Value>(
  { headers, body }: RouteRequest,
  consume: (file: IncomingFile) => Promise<Result<Value, ValidationError>>,
): Promise<Result<Value, ValidationError>> {
  const opened = openForm(headers['content-type'] ?? '');
  if (opened.isErr()) return err(opened.error);
  const form = opened.value;

  const reading = new AbortController();
  const { signal } = reading;
  const breakOff = (): void =>
    reading.abort(
      ValidationError.at(
        'body',
        'UNREADABLE',
        'The form is malformed or cut short. Send it again.',
      ),
    );
  form.on('error', breakOff).on('file', (_, file) => file.on('error', breakOff));
  finished(body, (failure) => failure && breakOff());
  const silence = setTimeout(breakOff, MAX_SILENCE_MS);
  let received = 0;
  const count = (chunk: Buffer): void => {
    silence.refresh();
    received += chunk.length;
    if (received > MAX_FILE_BYTES.video + FORM_OVERHEAD_BYTES) reading.abort(tooLarge('video'));
  };

  const leastByteSize = Number(headers['content-length'] ?? 0) - FORM_OVERHEAD_BYTES;
  let outcome: Result<Value, ValidationError> | undefined;
  try {
    const files = on(form, 'file', { signal, close: ['finish'] }) as AsyncIterable<FileEvent>;
    body.on('data', count).pipe(form);
    for await (const [field, bytes, name = null] of files) {
      if (field !== 'file' || outcome) return err(notOneFile());
      // Left undestroyed, since only a broken form may count as an error of this stream.
      const chunks = addAbortSignal(signal, bytes).iterator({ destroyOnReturn: false });
      outcome = await consume({ name, bytes: chunks, leastByteSize });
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
  return refuseFile('NOT_ONE_FILE', 'Send exactly one file, in the field "file".');
}
