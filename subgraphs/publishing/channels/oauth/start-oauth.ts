import { createHash } from 'node:crypto';
import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Platform, PlatformError } from '#shared/contracts';
import { type ConfigError, type TimeoutError, validate, ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { randomToken } from '#shared/secrets';
import {
  adaptersService,
  definitionOf,
  errorOfFault,
  type OAuthClient,
  type OAuthFlow,
} from '../../platforms/index.js';
import { missingSetUp, platformHttpOf } from '../connect-channel.js';
import { beginAttempt } from './oauth-attempts.cross-company.js';
import type { OAuthStart, StartOAuthInput } from './oauth.types.js';
import { appOnServer } from './register-app.js';
import { isAllowedReturn, returnAddressesService } from './return-address.js';

const text = z.string().trim().max(2000).nullable().default(null);
const inputSchema = z.object({ serverUrl: text, variant: text, returnUrl: text });

export async function startOAuth(
  context: MemberContext,
  input: StartOAuthInput,
): Promise<Result<OAuthStart, ValidationError | ConfigError | PlatformError | TimeoutError>> {
  const { platform } = input;
  const flow = context.use(adaptersService)(platform).oauth;
  if (!flow) {
    const message = `${definitionOf(platform).displayName} connects through connectChannel.`;
    return err(ValidationError.at('platform', 'NOT_SUPPORTED', message));
  }
  const unset = missingSetUp(context, platform);
  if (unset) return err(unset);
  const checked = validate(inputSchema, input).andThrough((request) =>
    checkRequest(context, flow, request),
  );
  if (checked.isErr()) return err(checked.error);

  const client = await clientFor(context, platform, flow, checked.value);
  if (client.isErr()) return err(client.error);

  const [state, codeVerifier] = [randomToken(), randomToken()];
  const expiresAt = await beginAttempt(context.db, state, {
    userId: context.actor.userId,
    platform,
    returnUrl: checked.value.returnUrl,
    sealedRequest: context.runtime.keyring.seal(JSON.stringify({ ...client.value, codeVerifier })),
  });
  const codeChallenge = createHash('sha256').update(codeVerifier).digest('base64url');
  return ok({ url: flow.authorizationUrl({ ...client.value, state, codeChallenge }), expiresAt });
}

function checkRequest(
  context: MemberContext,
  flow: OAuthFlow,
  { serverUrl, variant, returnUrl }: z.output<typeof inputSchema>,
): Result<void, ValidationError> {
  const { runtime } = context;
  if (variant !== null && !flow.variants?.includes(variant)) {
    return err(
      ValidationError.at(
        'variant',
        'UNKNOWN_VARIANT',
        "Give one of the platform's oauthVariants, or none.",
      ),
    );
  }
  if (returnUrl !== null && !isAllowedReturn(returnUrl, context.use(returnAddressesService))) {
    return err(
      ValidationError.at(
        'returnUrl',
        'ADDRESS_NOT_ALLOWED',
        'An operator can allow it in CRIER_OAUTH_RETURN_URLS.',
      ),
    );
  }
  const refusal = flow.registerApp ? runtime.outbound.refusalOf(serverUrl ?? '') : null;
  return refusal === null
    ? ok()
    : err(ValidationError.at('serverUrl', 'ADDRESS_NOT_ALLOWED', refusal));
}

async function clientFor(
  context: MemberContext,
  platform: Platform,
  flow: OAuthFlow,
  { serverUrl: server, variant }: z.output<typeof inputSchema>,
): Promise<Result<OAuthClient, PlatformError | TimeoutError>> {
  const redirectUri = `${context.runtime.publicUrl}/oauth/callback/${platform.toLowerCase()}`;
  const register = flow.registerApp?.bind(flow);
  if (!register || server === null)
    return ok({ redirectUri, variant, serverUrl: null, registration: null });

  const serverUrl = new URL(server).origin;
  const app = await appOnServer(context, { platform, serverUrl, redirectUri }, () =>
    register(serverUrl, redirectUri, platformHttpOf(context)),
  );
  return app
    .map((registration) => ({ redirectUri, variant, serverUrl, registration }))
    .mapErr((problem) => errorOfFault(platform, problem));
}
