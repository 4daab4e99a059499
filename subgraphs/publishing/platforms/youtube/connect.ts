import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Connection, Credentials } from '../adapter-interface/adapter.js';
import { fault, type PlatformResult } from '../adapter-interface/fault.js';
import type { OAuthFlow } from '../adapter-interface/oauth-flow.js';
import {
  exchangeCode,
  requireScopes,
  scopesMissingFrom,
  type TokenEndpoint,
} from '../adapter-toolkit/oauth-tokens.js';
import { encodeParameters, type PlatformHttp } from '../adapter-toolkit/platform-http.js';
import { YouTubeApi } from './api.js';
import type { YouTubeSettings } from './settings.js';

const scope = (name: string): string => `https://www.googleapis.com/auth/${name}`;
const REQUIRED_SCOPES = ['youtube.upload', 'youtube.readonly'].map(scope);
const OPTIONAL_SCOPES = ['youtube.force-ssl', 'yt-analytics.readonly'].map(scope);

const channelsAnswer = z.object({
  items: z
    .array(
      z.object({
        id: z.string(),
        snippet: z.object({ title: z.string(), customUrl: z.string().optional() }),
        contentDetails: z.object({ relatedPlaylists: z.object({ uploads: z.string() }) }),
        status: z.object({ longUploadsStatus: z.string().default('') }),
      }),
    )
    .default([]),
});

export function tokenEndpoint(settings: YouTubeSettings): TokenEndpoint {
  return {
    platformName: 'YouTube',
    url: settings.CRIER_YOUTUBE_TOKEN_URL,
    clientId: settings.CRIER_YOUTUBE_CLIENT_ID,
    clientSecret: settings.CRIER_YOUTUBE_CLIENT_SECRET,
    secretIn: 'body',
  };
}

export function oauthFlow(settings: YouTubeSettings): OAuthFlow {
  return {
    authorizationUrl: ({ redirectUri, state, codeChallenge }) =>
      `${settings.CRIER_YOUTUBE_AUTHORIZE_URL}?${encodeParameters({
        response_type: 'code',
        client_id: settings.CRIER_YOUTUBE_CLIENT_ID,
        redirect_uri: redirectUri,
        scope: [...REQUIRED_SCOPES, ...OPTIONAL_SCOPES].join(' '),
        state,
        code_challenge: codeChallenge,
        code_challenge_method: 'S256',
        // Without both of these, Google gives a refresh token only at the first consent, or never.
        access_type: 'offline',
        prompt: 'consent',
      })}`,

    async exchange(request, http) {
      const exchanged = await exchangeCode(tokenEndpoint(settings), request, http);
      const grant = exchanged.andThen((given) => requireScopes(given, REQUIRED_SCOPES));
      if (grant.isErr()) return err(grant.error);
      const missingScopes = scopesMissingFrom(grant.value, OPTIONAL_SCOPES);
      const identified = await identify(settings, grant.value.credentials, http);
      return identified.map((connection) => [{ ...connection, missingScopes }]);
    },
  };
}

/** A token belongs to the one channel that its user chose when consenting. */
export async function identify(
  settings: YouTubeSettings,
  credentials: Credentials,
  http: PlatformHttp,
): PlatformResult<Connection> {
  const query = { part: 'snippet,contentDetails,status', mine: 'true' };
  const listed = await new YouTubeApi(settings, { credentials, http }).list(
    'channels',
    query,
    channelsAnswer,
  );
  return listed.andThen(({ items: [channel] }) => {
    if (!channel) {
      const message = 'This Google account has no YouTube channel. Create one, and connect again.';
      return err(fault('rejected', 'NO_ACCOUNT', message));
    }
    const { id, snippet, contentDetails, status } = channel;
    const details = {
      uploadsPlaylistId: contentDetails.relatedPlaylists.uploads,
      allowsLongUploads: !['eligible', 'disallowed'].includes(status.longUploadsStatus),
    };
    const handle = snippet.customUrl?.replace(/^@/, '') ?? snippet.title;
    return ok({ account: { externalId: id, handle, details }, credentials });
  });
}
