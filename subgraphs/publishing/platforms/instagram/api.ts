import type { Account, Session } from '../adapter.js';
import { facebookApiUrl } from '../meta/facebook-settings.js';
import { GraphApi } from '../meta/graph-api.js';
import { INSTAGRAM } from './faults.js';
import type { InstagramSettings } from './settings.js';

/** How an account was connected. That decides its host and its kind of token, and nothing else. */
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
