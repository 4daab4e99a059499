import type { Actor } from '#shared/contracts';
import type { Context } from '#shared/runtime';
import { secretsMatch, sha256 } from '#shared/secrets';
import { API_KEY_PREFIX } from '../api-keys/issue-api-key.js';
import { identityService } from '../identity-services.js';
import { SCOPES_OF_ROLE } from '../members/roles.js';
import type { Authentication } from './actor-cache.js';
import { findKeyHolder, findSessionHolder, type Holder } from './credentials.cross-company.js';

interface Credential {
  token: string;
  companyId: string | null;
}

const NOBODY: Actor = {
  userId: null,
  email: null,
  isEmailTrusted: false,
  sessionId: null,
  apiKeyId: null,
  isOperator: false,
  companyId: null,
  role: null,
  scopes: [],
  persistedOnly: null,
};

const UNKNOWN = { refusal: 'This credential is unknown, revoked or expired.' };
const NOT_A_MEMBER = {
  refusal: 'X-Company-Id names a company that you are not in. Correct it, or leave it out.',
};

/** On the path of every request that has a credential. */
export function findActor(context: Context, credential: Credential): Promise<Authentication> {
  const key = `${credential.token} ${credential.companyId ?? ''}`;
  return context.use(identityService).actors.get(key, () => loadActor(context, credential));
}

async function loadActor(context: Context, credential: Credential): Promise<Authentication> {
  const operatorKey = context.runtime.settings.CRIER_OPERATOR_KEY;
  if (operatorKey !== undefined && secretsMatch(credential.token, operatorKey)) {
    return { actor: { ...NOBODY, isOperator: true } };
  }
  return credential.token.startsWith(API_KEY_PREFIX)
    ? actorOfKey(context, credential.token)
    : actorOfSession(context, credential);
}

async function actorOfKey(context: Context, secret: string): Promise<Authentication> {
  const holder = await findKeyHolder(context.db, sha256(secret));
  if (!holder) return UNKNOWN;
  const { apiKeyId, role, scopes, persistedOnly, clientName } = holder;
  return {
    actor: {
      ...actorOf(context, holder),
      apiKeyId,
      scopes: SCOPES_OF_ROLE[role].filter((scope) => scopes.includes(scope)),
      persistedOnly: persistedOnly ? { clientName } : null,
    },
  };
}

async function actorOfSession(
  context: Context,
  { token, companyId }: Credential,
): Promise<Authentication> {
  const claims = await context.use(identityService).accessTokens.read(token);
  if (!claims) return UNKNOWN;
  const { sessionId, expiresAt } = claims;
  const holder = await findSessionHolder(context.db, sessionId, companyId);
  if (!holder) return UNKNOWN;
  if (companyId !== null && holder.companyId === null) return NOT_A_MEMBER;
  return {
    actor: { ...actorOf(context, holder), sessionId, isOperator: holder.isOperator },
    expiresAt,
  };
}

function actorOf(context: Context, holder: Holder): Actor {
  const { userId, email, isEmailVerified, companyId, role } = holder;
  return {
    ...NOBODY,
    userId,
    email,
    isEmailTrusted: isEmailVerified || !context.use(identityService).mailer.isSetUp,
    companyId,
    role,
    scopes: role === null ? [] : SCOPES_OF_ROLE[role],
  };
}
