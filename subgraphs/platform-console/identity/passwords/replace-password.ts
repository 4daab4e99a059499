import type { Database } from '#shared/database';
import { AccountTokenEntity } from '../accounts/account-token.entity.js';
import type { UserEntity } from '../accounts/user.entity.js';
import { SessionEntity } from '../sessions/session.entity.js';

/** Also ends what someone else may have got with the old one: sessions, and open reset links. */
export async function replacePassword(
  tx: Database,
  user: UserEntity,
  passwordHash: string,
  keptSessionId: string | null = null,
): Promise<void> {
  user.passwordHash = passwordHash;
  await tx.em.nativeDelete(SessionEntity, { userId: user.id, id: { $ne: keptSessionId } });
  await tx.em.nativeDelete(AccountTokenEntity, { userId: user.id, purpose: 'passwordReset' });
}
