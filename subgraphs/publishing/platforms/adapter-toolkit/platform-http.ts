import { isInteger, isSafeNumber, parse } from 'lossless-json';
import { err, ok, Result } from 'neverthrow';
import type { z } from 'zod';
import type {
  OutboundClient,
  OutboundError,
  OutboundRequest,
  OutboundResponse,
} from '#shared/http';
import { type Fault, fault, type PlatformResult } from '../adapter-interface/fault.js';

const UPLOAD_TIMEOUT_MS = 15 * 60_000;
const DEFAULT_RATE_LIMIT_WAIT_MS = 60_000;

export interface PlatformRequest extends Pick<
  OutboundRequest,
  'url' | 'method' | 'headers' | 'body'
> {
  query?: Record<string, string | undefined>;
  bearer?: string;
  json?: unknown;
  form?: Record<string, string | undefined>;
  /** Set this if the request carries media. It then gets a longer deadline. */
  isUpload?: boolean;
}

/** The HTTP client that adapters use. A call that gets no answer comes back as a fault. */
export class PlatformHttp {
  constructor(
    private readonly client: OutboundClient,
    private readonly timeoutMs: number,
    /** Is called with every answer. Crier reads rate limits and the platform's clock from them. */
    private readonly observe: (response: OutboundResponse) => void = () => undefined,
  ) {}

  /**
   * Gives the answer whatever its status, and the adapter classifies it. Redirects are not
   * followed.
   */
  async send(request: PlatformRequest): PlatformResult<OutboundResponse> {
    const { url, method, query, bearer, json, form, isUpload } = request;
    const headers: Record<string, string> = { accept: 'application/json' };
    let { body } = request;
    if (bearer !== undefined) headers.authorization = `Bearer ${bearer}`;
    if (json !== undefined) {
      headers['content-type'] = 'application/json';
      body = JSON.stringify(json);
    } else if (form) {
      headers['content-type'] = 'application/x-www-form-urlencoded';
      body = encodeParameters(form);
    }

    const sent = await this.client.send({
      url: query ? `${url}${url.includes('?') ? '&' : '?'}${encodeParameters(query)}` : url,
      method,
      headers: { ...headers, ...request.headers },
      body,
      timeoutMs: isUpload ? UPLOAD_TIMEOUT_MS : this.timeoutMs,
    });
    if (sent.isErr()) return err(faultOfOutboundError(sent.error));
    this.observe(sent.value);
    return ok(sent.value);
  }
}

export function encodeParameters(parameters: Record<string, string | undefined>): string {
  const given = Object.entries(parameters).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return new URLSearchParams(given).toString();
}

function faultOfOutboundError({ kind, message }: OutboundError): Fault {
  switch (kind) {
    case 'blocked':
      return fault('rejected', 'ADDRESS_NOT_ALLOWED', message);
    case 'unreachable':
      return fault('unavailable', 'UNREACHABLE', message);
    case 'timeout':
      return fault('unknown', 'TIMEOUT', message);
    case 'broken':
      return fault('unknown', 'CONNECTION_LOST', message);
    case 'too-large':
      return fault('unknown', 'UNREADABLE_ANSWER', message);
  }
}

/** PostgreSQL cannot store a NUL, so it is dropped from answers. */
const ESCAPED_NUL = /(?<!\\)((?:\\\\)*)\\u0000/g;

/** An integer that a double would round comes back as its digits, in a string. */
const parseJson = Result.fromThrowable((text: string) =>
  /\d{16}/.test(text)
    ? parse(text, null, (digits) =>
        isInteger(digits) && !isSafeNumber(digits) ? digits : Number(digits),
      )
    : (JSON.parse(text) as unknown),
);

/** Reads an answer's JSON. If it cannot be read, the outcome of the call is unknown. */
export function readJson<Schema extends z.ZodType>(
  response: OutboundResponse,
  schema: Schema,
): Result<z.output<Schema>, Fault> {
  const parsed = parseJson(response.body.toString('utf8').replace(ESCAPED_NUL, '$1')).map((json) =>
    schema.safeParse(json),
  );
  if (parsed.isOk() && parsed.value.success) return ok(parsed.value.data);
  const message = `The platform's answer (HTTP ${response.status}) could not be read.`;
  return err(fault('unknown', 'UNREADABLE_ANSWER', message));
}

/**
 * Classifies an answer by its HTTP status alone. Use it when the platform's own error codes do not
 * apply.
 */
export function faultOfStatus(
  response: OutboundResponse,
  message: string,
  resetAt?: Date | null,
): Fault {
  const { status } = response;
  if (status === 401) return fault('unauthorized', 'TOKEN_REFUSED', message);
  if (status === 429) {
    const retryAt =
      retryAfter(response) ?? resetAt ?? new Date(Date.now() + DEFAULT_RATE_LIMIT_WAIT_MS);
    return fault('rate-limited', 'RATE_LIMITED', message, retryAt);
  }
  if (status >= 400 && status < 500 && status !== 408)
    return fault('rejected', 'REJECTED', message);
  return fault('unknown', 'PLATFORM_FAULT', message);
}

function retryAfter({ headers }: OutboundResponse): Date | null {
  const value = headers['retry-after'] ?? '';
  const time = /^\d{1,9}$/.test(value) ? Date.now() + Number(value) * 1000 : Date.parse(value);
  return Number.isNaN(time) ? null : new Date(time);
}
