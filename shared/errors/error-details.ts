import type { AppError } from './app-error.js';

const NEVER_PUBLIC = new Set(['name', 'context', 'isOperational', 'statusCode']);

/** Returns what a client may know besides the message: the code, and the fields to act on. */
export function publicDetails(error: AppError): Record<string, unknown> {
  if (!error.isOperational) return { code: error.code };
  return Object.fromEntries(Object.entries(error).filter(([key]) => !NEVER_PUBLIC.has(key)));
}
