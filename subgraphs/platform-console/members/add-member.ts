import type { Caller, Role } from '#shared/contracts';
import type { Database } from '#shared/database';
import { recordAudit } from '../audit/index.js';
import type { User } from '../users/index.js';
import { MembershipEntity } from './membership.entity.js';

/** Adds a user to the transaction's company. The audit entry names that user as the actor. */
export async function addMember(
  tx: Database,
  caller: Caller,
  { id: userId, email }: User,
  role: Role,
): Promise<void> {
  const { companyId } = tx;
  const membership = tx.em.create(MembershipEntity, { companyId, userId, role });
  await recordAudit(tx, caller, {
    action: 'CREATE',
    entity: 'Membership',
    entityId: membership.id,
    companyId,
    userId,
    after: { userId, email, role },
  });
}
