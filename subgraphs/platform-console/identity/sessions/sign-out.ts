import { ok, type Result } from 'neverthrow';
import type { SignedInUser } from '#shared/contracts';
import type { Deleted } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { auditAccount } from '../accounts/audit-account.js';
import { identityService } from '../identity-services.js';
import { SessionEntity } from './session.entity.js';

export async function signOut(
  context: Context<SignedInUser>,
  { everywhere }: { everywhere: boolean },
): Promise<Result<Deleted, never>> {
  const { db, caller, actor } = context;
  const { userId, sessionId } = actor;
  await db.atomically(async (tx) => {
    await tx.em.nativeDelete(SessionEntity, everywhere ? { userId } : { id: sessionId });
    await auditAccount(tx, caller, 'LOGOUT', userId, { after: { everywhere } });
  });
  context.use(identityService).actors.forget(userId);
  return ok({ id: sessionId });
}
