import { err } from 'neverthrow';
import { z } from 'zod';
import type { Account, Connection, Credentials } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import type { OAuthFlow } from '../adapter-interface/oauth-flow.js';
import { graphId } from '../adapter-toolkit/meta/graph-api.js';
import {
  adoptToken,
  authorizationUrl,
  type LoginApp,
  redeemCode,
} from '../adapter-toolkit/meta/login/long-lived-tokens.js';
import { requireScopes, scopesMissingFrom } from '../adapter-toolkit/oauth-tokens.js';
import type { PlatformHttp } from '../adapter-toolkit/platform-http.js';
import { instagramApi } from './api.js';
import { INSTAGRAM } from './faults.js';
import type { InstagramSettings } from './settings.js';

const REQUIRED_SCOPES = ['instagram_business_basic', 'instagram_business_content_publish'];
const SCOPES = [
  ...REQUIRED_SCOPES,
  'instagram_business_manage_comments',
  'instagram_business_manage_insights',
];

/**
 * `user_id` is the account's id. `id` would be a different number, which is valid only for this
 * app.
 */
const profileAnswer = z.object({ user_id: graphId, username: z.string() });

export function loginApp(settings: InstagramSettings): LoginApp {
  return {
    errorCatalog: INSTAGRAM,
    clientId: settings.CRIER_INSTAGRAM_CLIENT_ID,
    clientSecret: settings.CRIER_INSTAGRAM_CLIENT_SECRET,
    authorizeUrl: settings.CRIER_INSTAGRAM_AUTHORIZE_URL,
    codeExchangeUrl: settings.CRIER_INSTAGRAM_TOKEN_URL,
    apiUrl: settings.CRIER_INSTAGRAM_API_URL,
    grantPrefix: 'ig',
  };
}

export function instagramLoginFlow(settings: InstagramSettings): OAuthFlow {
  return {
    authorizationUrl: (request) => authorizationUrl(loginApp(settings), SCOPES, request),

    async exchange(request, http) {
      const redeemed = await redeemCode(loginApp(settings), request, http);
      const grant = redeemed.andThen((given) => requireScopes(given, REQUIRED_SCOPES));
      if (grant.isErr()) return err(grant.error);
      const { credentials } = grant.value;
      const missingScopes = scopesMissingFrom(grant.value, SCOPES);
      const identified = await identify(settings, credentials, http);
      return identified.map((account) => [{ account, credentials, missingScopes }]);
    },
  };
}

export async function accountsOfInstagramToken(
  settings: InstagramSettings,
  given: Credentials,
  http: PlatformHttp,
): PlatformResult<Connection[]> {
  const account = await identify(settings, given, http);
  if (account.isErr()) return err(account.error);
  const adopted = await adoptToken(loginApp(settings), given, http);
  return adopted.map((credentials) => [{ account: account.value, credentials }]);
}

async function identify(
  settings: InstagramSettings,
  credentials: Credentials,
  http: PlatformHttp,
): PlatformResult<Account> {
  const api = instagramApi(settings, 'instagram', { credentials, http });
  const profile = await api.get('/me', profileAnswer, { fields: 'user_id,username' });
  return profile.map(({ user_id, username }) => ({
    externalId: user_id,
    handle: username,
    details: { login: 'instagram' },
  }));
}
