import type { Database } from '#shared/database';
import type { Context } from '#shared/runtime';
import { sha256 } from '#shared/secrets';
import type { Company } from '../../companies/index.js';
import { firstCompanyOf } from '../../members/index.js';
import { expiryOf, type User } from '../../users/index.js';
import { auditAccount } from '../audit-account.js';
import { accessTokensService } from './access-tokens.js';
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
  const accessToken = await context.use(accessTokensService).issue(sessionId, accessTokenExpiresAt);
  return { accessToken, accessTokenExpiresAt };
}
