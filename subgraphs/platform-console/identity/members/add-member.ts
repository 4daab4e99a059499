import type { Caller, Role } from '#shared/contracts';
import type { Database } from '#shared/database';
import { recordAudit } from '../../audit/record-audit.js';
import { MembershipEntity } from '../companies/company.entity.js';
import type { User } from '../identity.types.js';

/** Joins a user to the transaction's company, as their own act. */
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
