import { err, type Result } from 'neverthrow';
import { z } from 'zod';
import type { ValidationError } from '#shared/errors';
import type { Connection, ConnectRequest, Credentials } from '../adapter-interface/adapter.js';
import type { Fault, PlatformResult } from '../adapter-interface/fault.js';
import type { OAuthFlow } from '../adapter-interface/oauth-flow.js';
import { INVALID_PARAMETER } from '../adapter-toolkit/meta/faults.js';
import { graphId } from '../adapter-toolkit/meta/graph-api.js';
import {
  chooseAccount,
  FacebookLogin,
  type GrantedPage,
  type Scopes,
} from '../adapter-toolkit/meta/login/facebook-login.js';
import type { FacebookSettings } from '../adapter-toolkit/meta/settings.js';
import { givenCredentials } from '../adapter-toolkit/oauth-tokens.js';
import type { PlatformHttp } from '../adapter-toolkit/platform-http.js';
import { facebookApi } from './api.js';

const SCOPES: Scopes = {
  required: ['pages_show_list', 'pages_read_engagement', 'pages_manage_posts'],
  optional: ['pages_manage_engagement', 'read_insights'],
  occasional: ['business_management'],
};

const pageAnswer = z.object({ id: graphId, name: z.string() });

export function oauthFlow(settings: FacebookSettings): OAuthFlow {
  const login = new FacebookLogin(settings, SCOPES);
  return {
    authorizationUrl: (request) =>
      login.authorizationUrl(request, settings.CRIER_FACEBOOK_LOGIN_CONFIG_ID),
    exchange: async (request, http) =>
      (await login.pagesOfCode(request, http)).map((pages) => pages.map(connectionOf)),
  };
}

/** Takes a Page's token, or a user's token with an `accountId` that chooses among their Pages. */
export async function connectWithToken(
  settings: FacebookSettings,
  request: ConnectRequest,
  http: PlatformHttp,
): Promise<Result<Connection, Fault | ValidationError>> {
  const given = givenCredentials(request);
  if (given.isErr()) return err(given.error);
  const reached = await pagesReachedBy({ ...given.value, refreshToken: null }, settings, http);
  return reached.andThen((connections) => chooseAccount(connections, request.accountId));
}

async function pagesReachedBy(
  credentials: Credentials,
  settings: FacebookSettings,
  http: PlatformHttp,
): PlatformResult<Connection[]> {
  // Only a Page has a category, so asking for one shows whether the token is a Page's or a user's.
  const api = facebookApi(settings, { credentials, http });
  const page = await api.get('/me', pageAnswer, { fields: 'id,name,category' });
  if (page.isOk() || page.error.code !== INVALID_PARAMETER) {
    return page.map((own) => [connectionOf({ ...own, credentials, missingScopes: [] })]);
  }
  const pages = await new FacebookLogin(settings, SCOPES).pagesOfUser(
    credentials.accessToken,
    http,
  );
  return pages.map((granted) => granted.map(connectionOf));
}

function connectionOf(page: Omit<GrantedPage, 'instagramId'>): Connection {
  const { id, name, credentials, missingScopes } = page;
  return { account: { externalId: id, handle: name, details: {} }, credentials, missingScopes };
}
