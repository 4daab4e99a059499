import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Credentials } from '../adapter.js';
import type { Fault, PlatformResult } from '../fault.js';
import type { Grant } from '../oauth-tokens.js';
import { encodeParameters, type PlatformHttp } from '../platform-http.js';
import type { Dialect } from './faults.js';
import { type Fields, GraphApi } from './graph-api.js';

const DAY_MS = 86_400_000;
const LIFETIME_MS = 60 * DAY_MS;
const SHORT_LIFETIME_MS = 3_600_000;

/** Half a token's life: a month of daily tries before it ends. */
export const RENEW_AHEAD_MS = LIFETIME_MS / 2;

/** An app for Instagram Login or Threads. The two differ only in addresses and a prefix. */
export interface LoginApp {
  dialect: Dialect;
  clientId: string | undefined;
  clientSecret: string | undefined;
  authorizeUrl: string;
  codeExchangeUrl: string;
  /** Without a version. */
  apiUrl: string;
  grantPrefix: 'ig' | 'th';
}

const shortToken = z.object({
  access_token: z.string().min(1),
  permissions: z
    .union([z.array(z.string()), z.string().transform((list) => list.split(/[\s,]+/))])
    .optional(),
});

const codeAnswer = z.union([
  shortToken,
  z.object({ data: z.tuple([shortToken], z.unknown()) }).transform(({ data }) => data[0]),
]);

const longToken = z.object({ access_token: z.string().min(1), expires_in: z.number() });

/** Neither platform has PKCE. */
export function authorizationUrl(
  app: LoginApp,
  scopes: string[],
  { redirectUri, state }: { redirectUri: string; state: string },
): string {
  return `${app.authorizeUrl}?${encodeParameters({
    client_id: app.clientId,
    redirect_uri: redirectUri,
    response_type: 'code',
    scope: scopes.join(','),
    state,
  })}`;
}

/** A code buys a token for an hour, and that buys one for 60 days. */
export async function redeemCode(
  app: LoginApp,
  { code, redirectUri }: { code: string; redirectUri: string },
  http: PlatformHttp,
): PlatformResult<Grant> {
  const short = await new GraphApi(app.dialect, app.codeExchangeUrl, http).post('', codeAnswer, {
    client_id: app.clientId,
    client_secret: app.clientSecret,
    grant_type: 'authorization_code',
    redirect_uri: redirectUri,
    code: code.replace(/#_$/, ''),
  });
  if (short.isErr()) return err(short.error);
  const long = await lengthen(app, short.value.access_token, http);
  return long.map((credentials) => ({ credentials, scopes: short.value.permissions ?? null }));
}

/** Only a token that is itself refused costs the channel: it may still have weeks to run. */
export async function renewToken(
  app: LoginApp,
  { credentials, http }: { credentials: Credentials; http: PlatformHttp },
): PlatformResult<Credentials> {
  const renewed = await renew(app, credentials.accessToken, http);
  return renewed.mapErr((problem): Fault =>
    problem.kind === 'rejected' ? { ...problem, kind: 'unavailable' } : problem,
  );
}

/** Makes a caller's working token a long-lived one with a known end, so that it gets renewed. */
export async function adoptToken(
  app: LoginApp,
  held: Credentials,
  http: PlatformHttp,
): PlatformResult<Credentials> {
  const { accessToken, expiresAt } = held;
  const own = { accessToken, refreshToken: null, expiresAt };
  if (expiresAt && expiresAt.getTime() > Date.now() + SHORT_LIFETIME_MS) return ok(own);

  const lengthened = await lengthen(app, accessToken, http);
  if (!isRefusal(lengthened)) return lengthened;
  if (expiresAt) return ok(own);
  const renewed = await renew(app, accessToken, http);
  // A long-lived token that works but cannot be renewed is less than a day old.
  return isRefusal(renewed)
    ? ok({ ...own, expiresAt: new Date(Date.now() + LIFETIME_MS - DAY_MS) })
    : renewed;
}

function isRefusal(result: Result<unknown, Fault>): boolean {
  return result.isErr() && ['rejected', 'unauthorized'].includes(result.error.kind);
}

function lengthen(app: LoginApp, token: string, http: PlatformHttp): PlatformResult<Credentials> {
  const grant = `${app.grantPrefix}_exchange_token`;
  const query = { grant_type: grant, client_secret: app.clientSecret, access_token: token };
  return requestLongToken(app, '/access_token', query, http);
}

function renew(app: LoginApp, token: string, http: PlatformHttp): PlatformResult<Credentials> {
  const query = { grant_type: `${app.grantPrefix}_refresh_token`, access_token: token };
  return requestLongToken(app, '/refresh_access_token', query, http);
}

async function requestLongToken(
  { dialect, apiUrl }: LoginApp,
  path: string,
  query: Fields,
  http: PlatformHttp,
): PlatformResult<Credentials> {
  const answer = await new GraphApi(dialect, apiUrl, http).get(path, longToken, query);
  return answer.map(({ access_token, expires_in }) => ({
    accessToken: access_token,
    refreshToken: null,
    expiresAt: new Date(Date.now() + expires_in * 1000),
  }));
}
