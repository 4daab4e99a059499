import { ok, type Result } from 'neverthrow';
import type { SignedInUser } from '#shared/contracts';
import type { Deleted } from '#shared/graphql';
import type { ConsoleContext } from '../../services.js';
import { auditAccount } from '../accounts/audit-account.js';
import { SessionEntity } from './session.entity.js';

export async function signOut(
  { db, caller, actor, services }: ConsoleContext<SignedInUser>,
  { everywhere }: { everywhere: boolean },
): Promise<Result<Deleted, never>> {
  const { userId, sessionId } = actor;
  await db.atomically(async (tx) => {
    await tx.em.nativeDelete(SessionEntity, everywhere ? { userId } : { id: sessionId });
    await auditAccount(tx, caller, 'LOGOUT', userId, { after: { everywhere } });
  });
  services.actors.forget(userId);
  return ok({ id: sessionId });
}
