import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ValidationError } from '#shared/errors';
import type { Connection, Credentials } from '../../../adapter-interface/adapter.js';
import type { PlatformResult } from '../../../adapter-interface/fault.js';
import { requireScopes, scopesMissingFrom } from '../../oauth-tokens.js';
import { encodeParameters, type PlatformHttp } from '../../platform-http.js';
import type { ErrorCatalog } from '../faults.js';
import { type Fields, GraphApi, graphId } from '../graph-api.js';
import { readEdge } from '../paging.js';
import { facebookApiUrl, type FacebookSettings } from '../settings.js';

const LOGIN_ERRORS: ErrorCatalog = { platformName: 'Facebook', meanings: new Map() };

export interface Scopes {
  required: string[];
  /** If the user withholds one of these, the channel shows it as missing. */
  optional: string[];
  /**
   * Crier asks for these, but only some accounts need them, so they are never reported as missing.
   */
  occasional?: string[];
}

/** A Page that the user may post to. It has its own token, which does not expire. */
export interface GrantedPage {
  id: string;
  name: string;
  instagramId: string | null;
  credentials: Credentials;
  missingScopes: string[];
}

const tokenAnswer = z.object({ access_token: z.string().min(1) });
const permission = z.object({ permission: z.string(), status: z.string() });
const listedPage = z.object({
  id: graphId,
  name: z.string(),
  access_token: z.string().optional(),
  tasks: z.array(z.string()).default([]),
  instagram_business_account: z.object({ id: graphId }).optional(),
});

/** Facebook Login, which leads from a user's consent to the tokens of their Pages. */
export class FacebookLogin {
  constructor(
    private readonly settings: FacebookSettings,
    private readonly scopes: Scopes,
    private readonly pageFields: string[] = [],
  ) {}

  /** A Login for Business configuration holds the scopes itself. */
  authorizationUrl(request: { redirectUri: string; state: string }, configId?: string): string {
    const { CRIER_FACEBOOK_WEB_URL, CRIER_FACEBOOK_API_VERSION } = this.settings;
    const { required, optional, occasional = [] } = this.scopes;
    return `${CRIER_FACEBOOK_WEB_URL}/${CRIER_FACEBOOK_API_VERSION}/dialog/oauth?${encodeParameters(
      {
        client_id: this.settings.CRIER_FACEBOOK_CLIENT_ID,
        redirect_uri: request.redirectUri,
        response_type: 'code',
        state: request.state,
        ...(configId
          ? { config_id: configId }
          : { scope: [...required, ...optional, ...occasional].join(',') }),
      },
    )}`;
  }

  async pagesOfCode(
    { code, redirectUri }: { code: string; redirectUri: string },
    http: PlatformHttp,
  ): PlatformResult<GrantedPage[]> {
    const token = await this.#requestToken({ code, redirect_uri: redirectUri }, http);
    return token.isErr() ? err(token.error) : this.pagesOfUser(token.value, http);
  }

  /**
   * A Page's token is permanent only if it comes from a long-lived user token, so that token is
   * fetched first.
   */
  async pagesOfUser(userToken: string, http: PlatformHttp): PlatformResult<GrantedPage[]> {
    const exchange = { grant_type: 'fb_exchange_token', fb_exchange_token: userToken };
    const token = await this.#requestToken(exchange, http);
    if (token.isErr()) return err(token.error);

    const api = new GraphApi(LOGIN_ERRORS, facebookApiUrl(this.settings), http, token.value);
    const missingScopes = await this.#checkScopes(token.value, api);
    if (missingScopes.isErr()) return err(missingScopes.error);

    const fields = ['id', 'name', 'access_token', 'tasks', ...this.pageFields].join(',');
    const pages = await readEdge(api, { path: '/me/accounts', fields, item: listedPage });
    return pages.map((items) =>
      items.flatMap(({ id, name, access_token, tasks, instagram_business_account }) =>
        access_token && tasks.includes('CREATE_CONTENT')
          ? {
              id,
              name,
              instagramId: instagram_business_account?.id ?? null,
              credentials: nonExpiring(access_token),
              missingScopes: missingScopes.value,
            }
          : [],
      ),
    );
  }

  /** Gives the optional scopes that the user withheld. */
  async #checkScopes(token: string, api: GraphApi): PlatformResult<string[]> {
    const answer = await api.get('/me/permissions', z.object({ data: z.array(permission) }));
    return answer
      .map(({ data }) => ({
        credentials: nonExpiring(token),
        scopes: data.filter(({ status }) => status === 'granted').map((row) => row.permission),
      }))
      .andThen((grant) => requireScopes(grant, this.scopes.required))
      .map((grant) => scopesMissingFrom(grant, this.scopes.optional));
  }

  async #requestToken(grant: Fields, http: PlatformHttp): PlatformResult<string> {
    const api = new GraphApi(LOGIN_ERRORS, facebookApiUrl(this.settings), http);
    const answer = await api.get('/oauth/access_token', tokenAnswer, {
      client_id: this.settings.CRIER_FACEBOOK_CLIENT_ID,
      client_secret: this.settings.CRIER_FACEBOOK_CLIENT_SECRET,
      ...grant,
    });
    return answer.map(({ access_token }) => access_token);
  }
}

/** The account that `connectChannel` named, or the only one there is. */
export function chooseAccount(
  reached: Connection[],
  accountId: string | undefined,
): Result<Connection, ValidationError> {
  const [chosen, ...others] = reached.filter(
    ({ account }) => accountId === undefined || account.externalId === accountId,
  );
  if (chosen && others.length === 0) return ok(chosen);

  const choices = reached.map(({ account }) => `${account.externalId} (${account.handle})`);
  const message =
    choices.length > 0
      ? `Give the id of an account that this token can post to: ${choices.join(', ')}.`
      : 'This token reaches no account that it can post to.';
  return err(ValidationError.at('accountId', 'UNKNOWN_ACCOUNT', message));
}

function nonExpiring(accessToken: string): Credentials {
  return { accessToken, refreshToken: null, expiresAt: null };
}
