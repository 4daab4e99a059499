import { err, ok, type Result } from 'neverthrow';
import type { Caller } from '#shared/contracts';
import type { Database } from '#shared/database';
import { isId, NotFoundError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { recordAudit } from '../../audit/record-audit.js';
import { identityService } from '../identity-services.js';
import { lockMembers } from '../members/members-lock.js';
import { ApiKeyEntity } from './api-key.entity.js';
import type { ApiKey } from './api-key.types.js';

export async function revokeApiKey(
  context: MemberContext,
  id: string,
): Promise<Result<ApiKey, NotFoundError>> {
  const { db, caller } = context;
  const revoked = await db.transaction(async (tx) => {
    await lockMembers(tx);
    const key = isId(id) ? await tx.em.findOne(ApiKeyEntity, { id }) : null;
    if (!key) return err(new NotFoundError('ApiKey'));
    if (!key.revokedAt) await revoke(tx, caller, key);
    return ok(key);
  });
  return revoked.andTee(({ makerId }) => context.use(identityService).actors.forget(makerId));
}

/** For a member who goes: their keys must not come back to life if they join again. */
export async function revokeKeysOf(tx: Database, caller: Caller, makerId: string): Promise<void> {
  for (const key of await tx.em.find(ApiKeyEntity, { makerId, revokedAt: null })) {
    await revoke(tx, caller, key);
  }
}

function revoke(tx: Database, caller: Caller, key: ApiKeyEntity): Promise<void> {
  key.revokedAt = new Date();
  const { id, companyId, makerId, name, scopes, persistedOnly, clientName } = key;
  return recordAudit(tx, caller, {
    action: 'DELETE',
    entity: 'ApiKey',
    entityId: id,
    companyId,
    before: { makerId, name, scopes, persistedOnly, clientName },
  });
}
