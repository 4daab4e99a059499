import { isInteger, isSafeNumber, parse } from 'lossless-json';
import { err, ok, Result } from 'neverthrow';
import type { z } from 'zod';
import type {
  OutboundClient,
  OutboundError,
  OutboundRequest,
  OutboundResponse,
} from '#shared/http';
import {
  ADDRESS_NOT_ALLOWED,
  type Fault,
  fault,
  type PlatformResult,
  rateLimitedUntil,
  UNEXPLAINED_401,
  UNEXPLAINED_REFUSAL,
} from '../adapter-interface/fault.js';

const UPLOAD_TIMEOUT_MS = 15 * 60_000;
const DEFAULT_RATE_LIMIT_WAIT_MS = 60_000;
/** What a proxy or firewall answers when it blocks a call, or has lost its way to the platform. */
const PROXY_STATUSES = [400, 401, 403, 404, 405, 407];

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

export interface PlatformHttpHooks {
  /** The database's time. */
  now?: () => Date;
  /** Is asked before every request. If it gives a fault, the request is not sent. */
  hold?: (request: PlatformRequest) => Fault | null;
  /** Is called with every answer. Crier reads rate limits and the platform's clock from them. */
  observe?: (response: OutboundResponse) => void;
}

/** The HTTP client that adapters use. A call that gets no answer comes back as a fault. */
export class PlatformHttp {
  constructor(
    private readonly client: OutboundClient,
    private readonly timeoutMs: number,
    private readonly hooks: PlatformHttpHooks = {},
  ) {}

  /** The database's time. Use it for a time that is stored or sent, such as a token's end. */
  now(): Date {
    return this.hooks.now?.() ?? new Date();
  }

  /**
   * Gives the answer whatever its status, and the adapter classifies it. Redirects are not
   * followed.
   */
  async send(request: PlatformRequest): PlatformResult<OutboundResponse> {
    const held = this.hooks.hold?.(request);
    if (held) return err(held);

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
    this.hooks.observe?.(sent.value);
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
      return fault('rejected', ADDRESS_NOT_ALLOWED, message);
    case 'resolves-to-private':
      return fault('unavailable', ADDRESS_NOT_ALLOWED, message);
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
 * Gives a temporary fault for a refusal whose body is not the platform's own `errorBody`. Ask this
 * first, because only the platform's own word may fail a post or expire a channel.
 */
export function unexplainedRefusal(
  response: OutboundResponse,
  platformName: string,
  errorBody: z.ZodType,
): Fault | null {
  const { status } = response;
  if (!PROXY_STATUSES.includes(status) || readJson(response, errorBody).isOk()) return null;
  const message = `A call to ${platformName} got HTTP ${status} without a reason, so a proxy or firewall may have blocked it.`;
  return status === 401
    ? fault(
        'unavailable',
        UNEXPLAINED_401,
        `${message} If none did, connect the account with a new token.`,
      )
    : fault('unavailable', UNEXPLAINED_REFUSAL, message);
}

/**
 * Classifies an answer by its HTTP status alone. Use it when the platform's own error codes do not
 * apply. `resetAt` is by the platform's clock.
 */
export function faultOfStatus(
  response: OutboundResponse,
  message: string,
  resetAt?: Date | null,
): Fault {
  const { status } = response;
  if (status === 401) return fault('unauthorized', 'TOKEN_REFUSED', message);
  if (status === 429) return rateLimitFault(response, message, resetAt);
  if (status >= 400 && status < 500 && status !== 408)
    return fault('rejected', 'REJECTED', message);
  return fault('unknown', 'PLATFORM_FAULT', message);
}

/** `Retry-After` holds a number of seconds, or a date by the platform's clock. */
function rateLimitFault(
  { headers }: OutboundResponse,
  message: string,
  resetAt?: Date | null,
): Fault {
  const retryAfter = headers['retry-after'] ?? '';
  const waitFor = (milliseconds: number): Fault =>
    fault('rate-limited', 'RATE_LIMITED', message, new Date(Date.now() + milliseconds));
  if (/^\d{1,9}$/.test(retryAfter)) return waitFor(Number(retryAfter) * 1000);

  const named = Number.isNaN(Date.parse(retryAfter)) ? resetAt : new Date(retryAfter);
  return named
    ? rateLimitedUntil(named, 'RATE_LIMITED', message)
    : waitFor(DEFAULT_RATE_LIMIT_WAIT_MS);
}
