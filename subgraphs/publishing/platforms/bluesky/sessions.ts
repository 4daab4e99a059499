import { decodeJwt } from 'jose';
import { err, Result } from 'neverthrow';
import { z } from 'zod';
import { validate, type ValidationError } from '#shared/errors';
import type {
  Connection,
  ConnectRequest,
  Credentials,
  Session,
} from '../adapter-interface/adapter.js';
import { type Fault, fault, type PlatformResult } from '../adapter-interface/fault.js';
import { bearerToken, serverAddress } from '../adapter-toolkit/connect-fields.js';
import type { PlatformHttp } from '../adapter-toolkit/platform-http.js';
import { callPds, readAnswer, serversOf } from './xrpc.js';

const passwordRequestSchema = z.object({
  serverUrl: serverAddress,
  handle: z
    .string({ error: "Give the account's handle, such as name.bsky.social." })
    .trim()
    .min(1)
    .max(254)
    .transform((handle) => handle.replace(/^@/, '')),
  appPassword: z.string({ error: 'Give an app password of the account.' }).trim().min(1).max(256),
});

const tokenRequestSchema = z.object({
  serverUrl: serverAddress,
  accessToken: bearerToken,
  refreshToken: bearerToken.nullish(),
});

const identitySchema = z.object({
  did: z.string().regex(/^did:[a-z]+:[\w.:%-]{1,500}$/),
  handle: z.string().min(1).max(253),
  didDoc: z
    .object({ service: z.array(z.object({ id: z.string(), serviceEndpoint: z.unknown() })) })
    .optional()
    .catch(undefined),
});
type Identity = z.output<typeof identitySchema>;

const tokensSchema = z.object({ accessJwt: bearerToken, refreshJwt: bearerToken });
const sessionSchema = identitySchema.extend(tokensSchema.shape);

/** Signs in with an app password, or takes over a session that the caller holds. */
export async function connect(
  request: ConnectRequest & { serverUrl: string },
  http: PlatformHttp,
): Promise<Result<Connection, Fault | ValidationError>> {
  if (request.appPassword == null && request.accessToken != null) return adopt(request, http);

  const given = validate(passwordRequestSchema, request);
  if (given.isErr()) return err(given.error);
  const { serverUrl, handle, appPassword } = given.value;
  const session = await signIn(serverUrl, handle, appPassword, http);
  return session.map(({ accessJwt, refreshJwt, ...identity }) => ({
    account: accountOf(identity, serverUrl),
    credentials: { ...credentialsOf(accessJwt, refreshJwt), extra: { appPassword } },
  }));
}

/** Bluesky allows few sign-ins, so Crier signs in again only when the session has ended. */
export async function refresh(session: Session): PlatformResult<Credentials> {
  const { account, credentials, http } = session;
  const { refreshToken, extra } = credentials;
  let tokens: Result<z.output<typeof tokensSchema>, Fault> = refreshToken === null
    ? err(fault('unauthorized', 'TOKEN_REFUSED', 'The session has ended. Connect again.'))
    : await callPds(session, 'com.atproto.server.refreshSession', tokensSchema, {
        method: 'POST',
        bearer: refreshToken,
      });

  const hasEnded = tokens.isErr() && ['unauthorized', 'rejected'].includes(tokens.error.kind);
  if (hasEnded && typeof extra?.appPassword === 'string') {
    // Sign in by DID, because the handle may now belong to someone else.
    tokens = await signIn(serversOf(account).loginUrl, account.externalId, extra.appPassword, http);
  }
  return tokens.map(({ accessJwt, refreshJwt }) => ({
    ...credentialsOf(accessJwt, refreshJwt),
    extra,
  }));
}

async function adopt(
  request: ConnectRequest,
  http: PlatformHttp,
): Promise<Result<Connection, Fault | ValidationError>> {
  const given = validate(tokenRequestSchema, request);
  if (given.isErr()) return err(given.error);
  const { serverUrl, accessToken, refreshToken } = given.value;
  const url = `${serverUrl}/xrpc/com.atproto.server.getSession`;
  const sent = await http.send({ url, bearer: accessToken });
  return readAnswer(sent, identitySchema).map((identity) => ({
    account: accountOf(identity, serverUrl),
    credentials: credentialsOf(accessToken, refreshToken ?? null),
  }));
}

async function signIn(
  serverUrl: string,
  identifier: string,
  password: string,
  http: PlatformHttp,
): PlatformResult<z.output<typeof sessionSchema>> {
  const url = `${serverUrl}/xrpc/com.atproto.server.createSession`;
  const sent = await http.send({ url, method: 'POST', json: { identifier, password } });
  return readAnswer(sent, sessionSchema);
}

function accountOf({ did, handle, didDoc }: Identity, loginUrl: string): Connection['account'] {
  const pds = didDoc?.service.find(({ id }) => id.endsWith('#atproto_pds'));
  const pdsUrl = serverAddress.safeParse(pds?.serviceEndpoint).data ?? loginUrl;
  return { externalId: did, handle, details: { pdsUrl, loginUrl } };
}

const claimsOf = Result.fromThrowable((token: string): unknown => decodeJwt(token));
const expirySchema = z.object({ exp: z.int().min(0).max(1e11) });

/** A token that does not state its expiry is refreshed when the server refuses it. */
function credentialsOf(accessToken: string, refreshToken: string | null): Credentials {
  const end = expirySchema.safeParse(claimsOf(accessToken).unwrapOr(null)).data?.exp;
  return { accessToken, refreshToken, expiresAt: end === undefined ? null : new Date(end * 1000) };
}
