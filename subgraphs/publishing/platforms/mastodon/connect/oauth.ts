import { err } from 'neverthrow';
import { z } from 'zod';
import type { OAuthFlow } from '../../adapter-interface/oauth-flow.js';
import { bearerToken, serverAddress } from '../../adapter-toolkit/connect-fields.js';
import { encodeParameters } from '../../adapter-toolkit/platform-http.js';
import { NO_REUSE, readAnswer } from '../api.js';
import { connectWithToken } from './connect.js';

const SCOPES = 'read:accounts read:statuses write:statuses write:media';

const registrationSchema = z.object({ client_id: z.string(), client_secret: z.string() });
const clientSchema = z.object({ serverUrl: serverAddress, registration: registrationSchema });
const tokenSchema = z.object({ access_token: bearerToken });

/** `appName` is what the consent screen, and each post, shows as the application. */
export function createOAuthFlow(appName: string): OAuthFlow {
  return {
    async registerApp(serverUrl, redirectUri, http) {
      const sent = await http.send({
        url: `${serverAddress.parse(serverUrl)}/api/v1/apps`,
        method: 'POST',
        headers: NO_REUSE,
        json: { client_name: appName, redirect_uris: [redirectUri], scopes: SCOPES },
      });
      return readAnswer(sent, registrationSchema);
    },

    authorizationUrl(request) {
      const { serverUrl, registration } = clientSchema.parse(request);
      const query = encodeParameters({
        response_type: 'code',
        client_id: registration.client_id,
        redirect_uri: request.redirectUri,
        scope: SCOPES,
        state: request.state,
        code_challenge: request.codeChallenge,
        code_challenge_method: 'S256',
      });
      return `${serverUrl}/oauth/authorize?${query}`;
    },

    async exchange(request, http) {
      const { serverUrl, registration } = clientSchema.parse(request);
      const sent = await http.send({
        url: `${serverUrl}/oauth/token`,
        method: 'POST',
        headers: NO_REUSE,
        json: {
          ...registration,
          grant_type: 'authorization_code',
          code: request.code,
          code_verifier: request.codeVerifier,
          redirect_uri: request.redirectUri,
        },
      });
      const token = readAnswer(sent, tokenSchema);
      if (token.isErr()) return err(token.error);
      const connection = await connectWithToken(serverUrl, token.value.access_token, http);
      return connection.map((only) => [only]);
    },
  };
}
