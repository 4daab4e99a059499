import { codeOf } from './code-of.js';

const NETWORK_CODE = /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|UND_ERR_\w+)$/;
// These SQLSTATE classes mean connection exception, insufficient resources and operator
// intervention.
const POSTGRES_CODE = /^(08|53|57)[0-9A-Z]{3}$/;
// The database drivers give these errors no code, so only their messages identify them.
const DRIVER_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|Timeout acquiring a connection|is not queryable|Query read timeout/;

const MAX_CAUSE_DEPTH = 5;

/** Whether an error was caused by a service being away, and not by a bug. */
export function isOutage(thrown: unknown, depth = 0): boolean {
  if (typeof thrown !== 'object' || thrown === null || depth > MAX_CAUSE_DEPTH) return false;
  const code = codeOf(thrown) ?? '';
  return (
    NETWORK_CODE.test(code) ||
    POSTGRES_CODE.test(code) ||
    ('message' in thrown && DRIVER_MESSAGE.test(String(thrown.message))) ||
    ('cause' in thrown && isOutage(thrown.cause, depth + 1))
  );
}
