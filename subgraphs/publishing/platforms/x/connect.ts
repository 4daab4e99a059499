import { err } from 'neverthrow';
import { z } from 'zod';
import type { Connection, Credentials } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import type { OAuthFlow } from '../adapter-interface/oauth-flow.js';
import {
  exchangeCode,
  requireScopes,
  scopesMissingFrom,
  type TokenEndpoint,
} from '../adapter-toolkit/oauth-tokens.js';
import { encodeParameters, type PlatformHttp } from '../adapter-toolkit/platform-http.js';
import { xApi } from './api.js';
import type { XSettings } from './settings.js';

const REQUIRED_SCOPES = ['tweet.read', 'tweet.write', 'users.read'];
const SCOPES = [...REQUIRED_SCOPES, 'media.write', 'offline.access'];

const userAnswer = z.object({ data: z.object({ id: z.string(), username: z.string() }) });

export function tokenEndpoint(settings: XSettings): TokenEndpoint {
  return {
    platformName: 'X',
    url: `${settings.CRIER_X_API_URL}/2/oauth2/token`,
    clientId: settings.CRIER_X_CLIENT_ID,
    clientSecret: settings.CRIER_X_CLIENT_SECRET,
    secretIn: 'header',
  };
}

export function oauthFlow(settings: XSettings): OAuthFlow {
  return {
    authorizationUrl: ({ redirectUri, state, codeChallenge }) =>
      `${settings.CRIER_X_AUTHORIZE_URL}?${encodeParameters({
        response_type: 'code',
        client_id: settings.CRIER_X_CLIENT_ID,
        redirect_uri: redirectUri,
        scope: SCOPES.join(' '),
        state,
        code_challenge: codeChallenge,
        code_challenge_method: 'S256',
      })}`,

    async exchange(request, http) {
      const exchanged = await exchangeCode(tokenEndpoint(settings), request, http);
      const grant = exchanged.andThen((given) => requireScopes(given, REQUIRED_SCOPES));
      if (grant.isErr()) return err(grant.error);
      const missingScopes = scopesMissingFrom(grant.value, SCOPES);
      const identified = await identify(settings, grant.value.credentials, http);
      return identified.map((connection) => [{ ...connection, missingScopes }]);
    },
  };
}

export async function identify(
  settings: XSettings,
  credentials: Credentials,
  http: PlatformHttp,
): PlatformResult<Connection> {
  const user = await xApi(settings, { credentials, http })('/users/me', userAnswer);
  return user.map(({ data }) => ({
    account: { externalId: data.id, handle: data.username, details: {} },
    credentials,
  }));
}
