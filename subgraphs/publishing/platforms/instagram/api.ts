import type { Account, Session } from '../adapter-interface/adapter.js';
import { GraphApi } from '../adapter-toolkit/meta/graph-api.js';
import { facebookApiUrl } from '../adapter-toolkit/meta/settings.js';
import { INSTAGRAM } from './faults.js';
import type { InstagramSettings } from './settings.js';

/**
 * The login through which an account was connected. It decides only the host and the kind of token.
 */
export type Login = 'instagram' | 'facebook';

export function loginOf({ details }: Account): Login {
  return details.login === 'facebook' ? 'facebook' : 'instagram';
}

export function apiUrlOf(settings: InstagramSettings, login: Login): string {
  return login === 'facebook'
    ? facebookApiUrl(settings)
    : `${settings.CRIER_INSTAGRAM_API_URL}/${settings.CRIER_INSTAGRAM_API_VERSION}`;
}

export function instagramApi(
  settings: InstagramSettings,
  login: Login,
  { http, credentials }: Omit<Session, 'account'>,
): GraphApi {
  return new GraphApi(INSTAGRAM, apiUrlOf(settings, login), http, credentials.accessToken);
}
