import { err, ok, type Result, safeTry } from 'neverthrow';
import { ValidationError } from '#shared/errors';
import type { Connection, ConnectRequest, Credentials } from '../../adapter-interface/adapter.js';
import { type Fault, fault, type PlatformResult } from '../../adapter-interface/fault.js';
import type { OAuthFlow } from '../../adapter-interface/oauth-flow.js';
import {
  exchangeCode,
  type Grant,
  givenCredentials,
  requireScopes,
  scopesMissingFrom,
} from '../../adapter-toolkit/oauth-tokens.js';
import { encodeParameters, type PlatformHttp } from '../../adapter-toolkit/platform-http.js';
import { type AccountDetails, PAGE_URN_PREFIX } from '../account.js';
import { LinkedInApi } from '../api.js';
import type { LinkedInSettings } from '../settings.js';
import { type App, chooseApp, configuredApps, tokenEndpoint } from './apps.js';
import { type Identity, listPages, readMember, readPage } from './identities.js';

const MEMBER_SCOPES = {
  required: ['w_member_social'],
  optional: ['w_member_social_feed', 'r_member_postAnalytics'],
};
const PAGE_SCOPES = {
  required: ['w_organization_social', 'rw_organization_admin'],
  optional: ['r_organization_social', 'w_organization_social_feed', 'r_organization_social_feed'],
};
/** Each app asks only for what its product offers. */
const REQUESTED_SCOPES: Record<App, string[]> = {
  member: ['openid', 'profile', ...MEMBER_SCOPES.required],
  organization: [
    'r_basicprofile',
    ...[MEMBER_SCOPES, PAGE_SCOPES].flatMap(({ required, optional }) => [...required, ...optional]),
  ],
};

/** LinkedIn's flow for web apps has no PKCE. */
export function oauthFlow(settings: LinkedInSettings): OAuthFlow {
  return {
    variants: configuredApps(settings),

    authorizationUrl({ redirectUri, state, variant }) {
      const app = chooseApp(settings, variant);
      return `${settings.CRIER_LINKEDIN_OAUTH_URL}/authorization?${encodeParameters({
        response_type: 'code',
        client_id: tokenEndpoint(settings, app).clientId,
        redirect_uri: redirectUri,
        scope: REQUESTED_SCOPES[app].join(' '),
        state,
      })}`;
    },

    async exchange({ code, redirectUri, variant }, http) {
      const app = chooseApp(settings, variant);
      const grant = await exchangeCode(tokenEndpoint(settings, app), { code, redirectUri }, http);
      if (grant.isErr()) return err(grant.error);
      const api = new LinkedInApi(settings, { credentials: grant.value.credentials, http });
      return connectionsOf(grant.value, app, api);
    },
  };
}

/** Gives the pages and the member that the granted scopes let Crier post as. */
async function connectionsOf(
  grant: Grant,
  app: App,
  api: LinkedInApi,
): PlatformResult<Connection[]> {
  const connect = (identity: Identity, optional: string[]): Connection =>
    connection(identity, grant.credentials, {
      app,
      missingScopes: scopesMissingFrom(grant, optional),
    });
  const connections: Connection[] = [];

  const forPages = requireScopes(grant, PAGE_SCOPES.required);
  if (app === 'organization' && forPages.isOk()) {
    const urns = await listPages(api);
    if (urns.isErr()) return err(urns.error);
    for (const urn of urns.value) {
      const page = await readPage(urn, api);
      if (page.isErr()) return err(page.error);
      connections.push(connect(page.value, PAGE_SCOPES.optional));
    }
  }

  const forMember = requireScopes(grant, MEMBER_SCOPES.required);
  if (forMember.isOk()) {
    const unmet = app === 'organization' ? PAGE_SCOPES.required : [];
    const member = await readMember(api);
    return member.map((found) => [
      ...connections,
      connect(found, [...MEMBER_SCOPES.optional, ...unmet]),
    ]);
  }
  if (connections.length > 0) return ok(connections);
  if (app === 'member') return err(forMember.error);
  const message = 'This member administers no LinkedIn page. Connect as an admin of the page.';
  return forPages.andThen(() => err(fault('rejected', 'NO_ACCOUNT', message)));
}

/** `accountId` is a page's number or URN. Without it, the token's own member is connected. */
export async function connectWithTokens(
  settings: LinkedInSettings,
  request: ConnectRequest,
  http: PlatformHttp,
): Promise<Result<Connection, Fault | ValidationError>> {
  return safeTry(async function* () {
    const credentials = yield* givenCredentials(request);
    const api = new LinkedInApi(settings, { credentials, http });
    const urn = request.accountId?.replace(/^(?=\d+$)/, PAGE_URN_PREFIX);
    const wantsPage = urn?.startsWith(PAGE_URN_PREFIX) === true;
    if (wantsPage) {
      const administered = yield* await listPages(api);
      if (!administered.includes(urn)) return err(unknownAccount());
    }
    const identity = yield* await (wantsPage ? readPage(urn, api) : readMember(api));
    if (urn !== undefined && urn !== identity.externalId) return err(unknownAccount());

    const app = chooseApp(settings, wantsPage ? 'organization' : 'member');
    return ok(connection(identity, credentials, { app, missingScopes: [] }));
  });
}

function connection(
  identity: Identity,
  credentials: Credentials,
  details: AccountDetails,
): Connection {
  return { account: { ...identity, details }, credentials, missingScopes: details.missingScopes };
}

function unknownAccount(): ValidationError {
  const message = "Give the number or URN of a page that this token's member administers.";
  return ValidationError.at('accountId', 'UNKNOWN_ACCOUNT', message);
}
