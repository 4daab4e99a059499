import { err, ok } from 'neverthrow';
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
import { tikTokApi } from './api.js';
import { readCreator } from './creator.js';
import { POSTING_CAP } from './faults.js';
import type { TikTokSettings } from './settings.js';

const REQUIRED_SCOPES = ['user.info.basic', 'video.publish'];
const OPTIONAL_SCOPES = ['user.info.stats', 'video.list'];

const userAnswer = z.object({ user: z.object({ open_id: z.string(), display_name: z.string() }) });

export function tokenEndpoint(settings: TikTokSettings): TokenEndpoint {
  return {
    platformName: 'TikTok',
    url: `${settings.CRIER_TIKTOK_API_URL}/v2/oauth/token/`,
    clientId: settings.CRIER_TIKTOK_CLIENT_KEY,
    clientIdField: 'client_key',
    clientSecret: settings.CRIER_TIKTOK_CLIENT_SECRET,
    secretIn: 'body',
  };
}

/** TikTok has PKCE for mobile and desktop apps only. */
export function oauthFlow(settings: TikTokSettings): OAuthFlow {
  return {
    authorizationUrl: ({ redirectUri, state }) =>
      `${settings.CRIER_TIKTOK_WEB_URL}/v2/auth/authorize/?${encodeParameters({
        response_type: 'code',
        client_key: settings.CRIER_TIKTOK_CLIENT_KEY,
        redirect_uri: redirectUri,
        scope: [...REQUIRED_SCOPES, ...OPTIONAL_SCOPES].join(','),
        state,
      })}`,

    async exchange({ code, redirectUri }, http) {
      const exchanged = await exchangeCode(tokenEndpoint(settings), { code, redirectUri }, http);
      const grant = exchanged.andThen((given) => requireScopes(given, REQUIRED_SCOPES));
      if (grant.isErr()) return err(grant.error);
      const missingScopes = scopesMissingFrom(grant.value, OPTIONAL_SCOPES);
      const identified = await identify(settings, grant.value.credentials, http);
      return identified.map((connection) => [{ ...connection, missingScopes }]);
    },
  };
}

export async function identify(
  settings: TikTokSettings,
  credentials: Credentials,
  http: PlatformHttp,
): PlatformResult<Connection> {
  const api = tikTokApi(settings, { credentials, http });
  const info = await api('/user/info/', userAnswer, { query: { fields: 'open_id,display_name' } });
  if (info.isErr()) return err(info.error);

  // TikTok gives no creator details for an account that has reached today's posting cap. The
  // account can still be connected.
  const read = await readCreator(api);
  if (read.isErr() && read.error.code !== POSTING_CAP) return err(read.error);

  const { user } = info.value;
  const creator = read.unwrapOr(null);
  const account = {
    externalId: user.open_id,
    handle: creator?.creator_username ?? user.display_name,
    details: { maxVideoSeconds: creator?.max_video_post_duration_sec },
  };
  return ok({ account, credentials });
}
