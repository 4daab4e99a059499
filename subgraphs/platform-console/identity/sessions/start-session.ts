import type { Database } from '#shared/database';
import { randomToken, sha256 } from '#shared/secrets';
import type { AccessTokens } from './access-tokens.js';
import { SessionEntity } from './session.entity.js';

const IDLE_LIFETIME_MS = 30 * 24 * 3_600_000;

export async function startSession(
  tx: Database,
  accessTokens: AccessTokens,
  userId: string,
): Promise<{ accessToken: string; refreshToken: string }> {
  const refreshToken = randomToken();
  const session = tx.em.create(SessionEntity, {
    userId,
    refreshTokenHash: sha256(refreshToken),
    expiresAt: new Date(Date.now() + IDLE_LIFETIME_MS),
  });
  return { accessToken: await accessTokens.issue(session.id), refreshToken };
}
