import type { Database } from '#shared/database';
import type { Context } from '#shared/runtime';
import { sha256 } from '#shared/secrets';
import { auditAccount } from '../accounts/audit-account.js';
import { identityService } from '../identity-services.js';
import type { Company, User } from '../identity.types.js';
import { expiryOf } from '../lifetimes.js';
import { firstCompanyOf } from '../members/own-memberships.cross-company.js';
import { familyOf, newRefreshToken } from './refresh-tokens.js';
import { SessionEntity } from './session.entity.js';
import type { Session } from './session.types.js';

export async function startSession(
  context: Context,
  tx: Database,
  user: User,
  joined?: Company,
): Promise<Session> {
  const refreshToken = newRefreshToken();
  const session = tx.em.create(SessionEntity, {
    userId: user.id,
    familyHash: sha256(familyOf(refreshToken)),
    refreshTokenHash: sha256(refreshToken),
    expiresAt: expiryOf('session'),
  });
  const company = joined ?? (await firstCompanyOf(tx, user.id));
  await auditAccount(tx, context.caller, 'LOGIN', user.id, { companyId: company?.id });
  return { ...(await accessTokenFor(context, session.id)), refreshToken, user, company };
}

export async function accessTokenFor(
  context: Context,
  sessionId: string,
): Promise<Pick<Session, 'accessToken' | 'accessTokenExpiresAt'>> {
  const accessTokenExpiresAt = expiryOf('accessToken');
  const accessToken = await context
    .use(identityService)
    .accessTokens.issue(sessionId, accessTokenExpiresAt);
  return { accessToken, accessTokenExpiresAt };
}
