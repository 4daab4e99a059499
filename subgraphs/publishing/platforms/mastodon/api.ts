import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { OutboundResponse } from '#shared/http';
import type { PublishedPost, Session } from '../adapter-interface/adapter.js';
import { type Fault, fault, type PlatformResult } from '../adapter-interface/fault.js';
import { isUsedUp } from '../adapter-toolkit/limit-headers.js';
import {
  faultOfStatus,
  type PlatformHttp,
  type PlatformRequest,
  readJson,
  unexplainedRefusal,
} from '../adapter-toolkit/platform-http.js';
import { serverOf } from './server.js';

/**
 * Ids are used in paths, so an id that could change a path is not accepted. snac's upload ids are
 * file names, so a dot may stand between other characters.
 */
export const idSchema = z
  .string()
  .max(100)
  .regex(/^[\w-]+(\.[\w-]+)*$/);

export const statusSchema = z.object({
  id: idSchema,
  url: z
    .url({ protocol: /^https?$/ })
    .nullable()
    .catch(null),
});

export function toPublishedPost({ id, url }: z.output<typeof statusSchema>): PublishedPost {
  return { externalId: id, url };
}

const errorSchema = z.object({ error: z.string(), error_description: z.string().optional() });

/**
 * snac closes each connection without saying so, and a call that reuses one at that moment is lost.
 * This header prevents reuse. Crier sends it to snac, and to any server that it does not know yet.
 */
export const NO_REUSE = { connection: 'close' };

/** Calls the account's own server, as that account. */
export function callServer(
  { account, credentials, http }: Session,
  path: string,
  request: Omit<PlatformRequest, 'url'> = {},
): PlatformResult<OutboundResponse> {
  const { serverUrl, closesConnections } = serverOf(account);
  const headers = { ...(closesConnections && NO_REUSE), ...request.headers };
  return http.send({ url: serverUrl + path, bearer: credentials.accessToken, ...request, headers });
}

/**
 * Servers older than Mastodon 4 have only v1 of this endpoint, and some servers have neither
 * version. So `schema` must accept an empty object.
 */
export async function readInstance<Schema extends z.ZodType>(
  { serverUrl, bearer }: { serverUrl: string; bearer: string },
  schema: Schema,
  http: PlatformHttp,
): PlatformResult<z.output<Schema>> {
  for (const version of ['v2', 'v1']) {
    const url = `${serverUrl}/api/${version}/instance`;
    const sent = await http.send({ url, bearer, headers: NO_REUSE });
    if (sent.isErr() || sent.value.status !== 404) return readAnswer(sent, schema);
  }
  return ok(schema.parse({}));
}

export function readAnswer<Schema extends z.ZodType>(
  sent: Result<OutboundResponse, Fault>,
  schema: Schema,
): Result<z.output<Schema>, Fault> {
  if (sent.isErr()) return err(sent.error);
  return sent.value.status < 300 ? readJson(sent.value, schema) : err(faultOf(sent.value));
}

export function faultOf(response: OutboundResponse): Fault {
  const unexplained = unexplainedRefusal(response, 'the Mastodon server', errorSchema);
  if (unexplained) return unexplained;

  const reason = readJson(response, errorSchema)
    .map((body) => body.error_description ?? body.error)
    .unwrapOr('no reason given');
  const message = `The Mastodon server answered HTTP ${response.status}: ${reason}`;
  if (response.status === 403) {
    const advice = 'Check that the account is active, and that the token has every scope.';
    return fault('rejected', 'FORBIDDEN', `${message} (${advice})`);
  }
  return faultOfStatus(response, message, exhaustedUntil(response.headers));
}

export function exhaustedUntil(headers: OutboundResponse['headers'], reserve = 0): Date | null {
  const resetAt = Date.parse(headers['x-ratelimit-reset'] ?? '');
  const isExhausted = isUsedUp(headers, 'x-ratelimit', reserve);
  return isExhausted && !Number.isNaN(resetAt) ? new Date(resetAt) : null;
}
