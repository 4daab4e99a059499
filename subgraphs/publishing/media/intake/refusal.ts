import { ValidationError } from '#shared/errors';

/** Why a file is not taken, at the upload's field. */
export function refuseFile(code: string, message: string): ValidationError {
  return ValidationError.at('file', code, message);
}
