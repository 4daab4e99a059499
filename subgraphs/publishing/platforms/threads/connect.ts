import { err, ok, type Result, safeTry } from 'neverthrow';
import { z } from 'zod';
import type { ValidationError } from '#shared/errors';
import type {
  Account,
  Connection,
  ConnectRequest,
  Credentials,
} from '../adapter-interface/adapter.js';
import type { Fault, PlatformResult } from '../adapter-interface/fault.js';
import type { OAuthFlow } from '../adapter-interface/oauth-flow.js';
import { graphId } from '../adapter-toolkit/meta/graph-api.js';
import {
  adoptToken,
  authorizationUrl,
  type LoginApp,
  redeemCode,
} from '../adapter-toolkit/meta/login/long-lived-tokens.js';
import { givenCredentials } from '../adapter-toolkit/oauth-tokens.js';
import type { PlatformHttp } from '../adapter-toolkit/platform-http.js';
import { THREADS, threadsApi } from './api.js';
import type { ThreadsSettings } from './settings.js';

const SCOPES = [
  'threads_basic',
  'threads_content_publish',
  'threads_manage_replies',
  'threads_read_replies',
  'threads_manage_insights',
];

const profileAnswer = z.object({ id: graphId, username: z.string() });

export function loginApp(settings: ThreadsSettings): LoginApp {
  return {
    errorCatalog: THREADS,
    clientId: settings.CRIER_THREADS_CLIENT_ID,
    clientSecret: settings.CRIER_THREADS_CLIENT_SECRET,
    authorizeUrl: settings.CRIER_THREADS_AUTHORIZE_URL,
    codeExchangeUrl: `${settings.CRIER_THREADS_API_URL}/oauth/access_token`,
    apiUrl: settings.CRIER_THREADS_API_URL,
    grantPrefix: 'th',
  };
}

/** Threads does not say which scopes were granted, so a withheld one shows only when it is used. */
export function oauthFlow(settings: ThreadsSettings): OAuthFlow {
  return {
    authorizationUrl: (request) => authorizationUrl(loginApp(settings), SCOPES, request),

    async exchange(request, http) {
      const grant = await redeemCode(loginApp(settings), request, http);
      if (grant.isErr()) return err(grant.error);
      const { credentials } = grant.value;
      const identified = await identify(settings, credentials, http);
      return identified.map((account) => [{ account, credentials }]);
    },
  };
}

export async function connectWithToken(
  settings: ThreadsSettings,
  request: ConnectRequest,
  http: PlatformHttp,
): Promise<Result<Connection, Fault | ValidationError>> {
  return safeTry(async function* () {
    const given = yield* givenCredentials(request);
    const account = yield* await identify(settings, given, http);
    const credentials = yield* await adoptToken(loginApp(settings), given, http);
    return ok({ account, credentials });
  });
}

async function identify(
  settings: ThreadsSettings,
  credentials: Credentials,
  http: PlatformHttp,
): PlatformResult<Account> {
  const api = threadsApi(settings, { credentials, http });
  const profile = await api.get('/me', profileAnswer, { fields: 'id,username' });
  return profile.map(({ id, username }) => ({ externalId: id, handle: username, details: {} }));
}
