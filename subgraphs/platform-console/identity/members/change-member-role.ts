import { err, ok, type Result } from 'neverthrow';
import type { Role } from '#shared/contracts';
import type { ConflictError, ForbiddenError, NotFoundError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { recordAudit } from '../../audit/record-audit.js';
import { identityService } from '../identity-services.js';
import { withdrawInvitationsOf } from '../invitations/revoke-invitation.js';
import { lockMember } from './lock-member.js';
import type { Membership } from './member.types.js';
import { checkAnOwnerRemains, checkMayManage } from './members-lock.js';

export async function changeMemberRole(
  context: MemberContext,
  input: { userId: string; role: Role },
): Promise<Result<Membership, NotFoundError | ForbiddenError | ConflictError>> {
  const { db, actor, caller } = context;
  const { role } = input;
  const changed = await db.transaction(async (tx) => {
    const found = await lockMember(tx, input.userId);
    if (found.isErr()) return err(found.error);
    const membership = found.value;
    const allowed = await checkMayManage(tx, actor, [membership.role, role]);
    if (allowed.isErr()) return err(allowed.error);
    if (membership.role === role) return ok(membership);
    const remains = await checkAnOwnerRemains(tx, membership);
    if (remains.isErr()) return err(remains.error);

    const { id, companyId, userId } = membership;
    await recordAudit(tx, caller, {
      action: 'UPDATE',
      entity: 'Membership',
      entityId: id,
      companyId,
      before: { userId, role: membership.role },
      after: { userId, role },
    });
    membership.role = role;
    await withdrawInvitationsOf(tx, caller, { userId, role });
    return ok(membership);
  });
  return changed.andTee(({ userId }) => context.use(identityService).actors.forget(userId));
}
