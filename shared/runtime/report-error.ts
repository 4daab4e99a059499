import { STATUS_CODES } from 'node:http';
import type { Caller } from '#shared/contracts';
import { AppError, publicDetails, RateLimitError } from '#shared/errors';
import type { Logger } from '#shared/logging';
import { jsonResponse, type RouteResponse } from './route.js';

const logged = new WeakSet<object>();

/**
 * Logs a request's unexpected error, which is a bug or an outage. One failed batch fails many
 * fields with the same error, so each error is logged only once. Expected errors are not logged.
 */
export function reportError(
  log: Logger,
  { requestId, companyId }: Pick<Caller, 'requestId' | 'companyId'>,
  thrown: unknown,
): AppError {
  const error = AppError.from(thrown);
  const original = typeof thrown === 'object' && thrown !== null ? thrown : error;
  if (!error.isOperational && !logged.has(original)) {
    logged.add(original);
    log.error({ err: error, requestId, companyId }, 'A request failed.');
  }
  return error;
}

/** Makes an entry for the `errors` of a GraphQL answer. */
export function toClientError(
  error: AppError,
  requestId: string,
): { message: string; extensions: Record<string, unknown> } {
  return { message: error.publicMessage, extensions: { ...publicDetails(error), requestId } };
}

/** Makes a response with RFC 9457 problem details. */
export function toProblemDetails(
  error: AppError,
  requestId: string,
  status = error.statusCode,
): RouteResponse {
  const details = {
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    detail: error.publicMessage,
  };
  return jsonResponse(
    status,
    { ...details, ...publicDetails(error), requestId },
    {
      'content-type': 'application/problem+json',
      ...(status === 401 && { 'www-authenticate': 'Bearer' }),
      ...(error instanceof RateLimitError && { 'retry-after': String(error.retryAfterSeconds) }),
    },
  );
}
