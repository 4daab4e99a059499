import type { Database } from '#shared/database';
import { setPasswordHash, type UserEntity } from '../../users/index.js';
import { AccountTokenEntity } from '../account-token.entity.js';
import { SessionEntity } from '../sessions/session.entity.js';

/**
 * Also deletes the user's sessions and open reset links, which someone else may have got with the
 * old password.
 */
export async function replacePassword(
  tx: Database,
  user: UserEntity,
  passwordHash: string,
  keptSessionId: string | null = null,
): Promise<void> {
  setPasswordHash(user, passwordHash);
  await tx.em.nativeDelete(SessionEntity, { userId: user.id, id: { $ne: keptSessionId } });
  await tx.em.nativeDelete(AccountTokenEntity, { userId: user.id, purpose: 'passwordReset' });
}
