import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ValidationError, type ValidationIssue } from './domain-errors.js';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** Whether a client's id is a well-formed UUID. PostgreSQL throws if it is given any other. */
export function isId(value: string): boolean {
  return UUID.test(value);
}

/** Options for zod's `refine`, to give the issue a code of its own. */
export function issue(code: string, message: string): { error: string; params: { code: string } } {
  return { error: message, params: { code } };
}

export const idSchema = z
  .string()
  .refine(isId, issue('INVALID_ID', 'This is not an id that Crier gave out.'))
  .toLowerCase();

/** Checks input at a boundary, and reports every issue with its path. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): Result<z.output<Schema>, ValidationError> {
  const parsed = schema.safeParse(input);
  return parsed.success
    ? ok(parsed.data)
    : err(new ValidationError(parsed.error.issues.map(toValidationIssue)));
}

function toValidationIssue(found: z.core.$ZodIssue): ValidationIssue {
  const message = /[.?!]$/.test(found.message) ? found.message : `${found.message}.`;
  return { path: found.path.map(String), code: codeOf(found), message };
}

function codeOf(found: z.core.$ZodIssue): string {
  switch (found.code) {
    case 'too_big':
      if (found.origin === 'string') return 'TOO_LONG';
      return found.origin === 'array' ? 'TOO_MANY' : 'TOO_LARGE';
    case 'too_small':
      if (found.origin === 'string') return 'TOO_SHORT';
      return found.origin === 'array' ? 'TOO_FEW' : 'TOO_SMALL';
    case 'custom':
      return typeof found.params?.code === 'string' ? found.params.code : 'INVALID';
    default:
      return found.code.toUpperCase();
  }
}
