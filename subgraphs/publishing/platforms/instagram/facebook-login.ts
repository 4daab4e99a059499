import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Connection, Credentials } from '../adapter-interface/adapter.js';
import type { PlatformResult } from '../adapter-interface/fault.js';
import type { OAuthFlow } from '../adapter-interface/oauth-flow.js';
import {
  FacebookLogin,
  type GrantedPage,
  type Scopes,
} from '../adapter-toolkit/meta/login/facebook-login.js';
import type { PlatformHttp } from '../adapter-toolkit/platform-http.js';
import { instagramApi } from './api.js';
import type { InstagramSettings } from './settings.js';

const SCOPES: Scopes = {
  required: [
    'instagram_basic',
    'instagram_content_publish',
    'pages_show_list',
    'pages_read_engagement',
  ],
  optional: ['instagram_manage_comments', 'instagram_manage_insights'],
  occasional: ['business_management'],
};

const profileAnswer = z.object({ username: z.string() });

export function facebookLoginFlow(settings: InstagramSettings): OAuthFlow {
  return {
    authorizationUrl: (request) => loginFor(settings).authorizationUrl(request),

    async exchange(request, http) {
      const pages = await loginFor(settings).pagesOfCode(request, http);
      return pages.isErr() ? err(pages.error) : accountsLinkedTo(pages.value, settings, http);
    },
  };
}

export async function accountsOfFacebookToken(
  settings: InstagramSettings,
  given: Credentials,
  http: PlatformHttp,
): PlatformResult<Connection[]> {
  const pages = await loginFor(settings).pagesOfUser(given.accessToken, http);
  return pages.isErr() ? err(pages.error) : accountsLinkedTo(pages.value, settings, http);
}

function loginFor(settings: InstagramSettings): FacebookLogin {
  return new FacebookLogin(settings, SCOPES, ['instagram_business_account']);
}

async function accountsLinkedTo(
  pages: GrantedPage[],
  settings: InstagramSettings,
  http: PlatformHttp,
): PlatformResult<Connection[]> {
  const connections: Connection[] = [];
  for (const { instagramId, credentials, missingScopes } of pages) {
    if (instagramId === null) continue;
    const api = instagramApi(settings, 'facebook', { credentials, http });
    const profile = await api.get(`/${instagramId}`, profileAnswer, { fields: 'username' });
    // A user may share a Page but withhold its Instagram account. The other accounts must still
    // connect.
    if (profile.isErr() && profile.error.kind === 'rejected') continue;
    if (profile.isErr()) return err(profile.error);
    const handle = profile.value.username;
    const account = { externalId: instagramId, handle, details: { login: 'facebook' } };
    connections.push({ account, credentials, missingScopes });
  }
  return ok(connections);
}
