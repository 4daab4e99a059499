import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Connection, Credentials } from '../adapter.js';
import type { PlatformResult } from '../fault.js';
import { FacebookLogin, type GrantedPage, type Scopes } from '../meta/facebook-login.js';
import type { OAuthFlow } from '../oauth-flow.js';
import type { PlatformHttp } from '../platform-http.js';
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
  held: Credentials,
  http: PlatformHttp,
): PlatformResult<Connection[]> {
  const pages = await loginFor(settings).pagesOfUser(held.accessToken, http);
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
    // A user may share a Page and withhold its Instagram account, which must not cost the others.
    if (profile.isErr() && profile.error.kind === 'rejected') continue;
    if (profile.isErr()) return err(profile.error);
    const handle = profile.value.username;
    const account = { externalId: instagramId, handle, details: { login: 'facebook' } };
    connections.push({ account, credentials, missingScopes });
  }
  return ok(connections);
}
