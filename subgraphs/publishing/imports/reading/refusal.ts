import { err, type Result } from 'neverthrow';
import { ValidationError } from '#shared/errors';

export const MAX_ROWS = 10_000;

/** Refuses the whole file. */
export function refuseFile(code: string, message: string): Result<never, ValidationError> {
  return err(ValidationError.at('fileId', code, message));
}

export function tooManyRows(): Result<never, ValidationError> {
  return refuseFile('TOO_MANY_ROWS', 'A file may have 10,000 posts. Split it.');
}
