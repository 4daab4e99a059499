import { ok, type Result, safeTry } from 'neverthrow';
import type { Role } from '#shared/contracts';
import type { ConflictError, ForbiddenError, NotFoundError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { recordAudit } from '../audit/index.js';
import { actorCacheService } from '../users/index.js';
import type { Membership } from './member.types.js';
import { checkAnOwnerRemains, checkMayManage, lockMember } from './members-lock.js';
import { afterRoleChange } from './role-change.js';

export async function changeMemberRole(
  context: MemberContext,
  input: { userId: string; role: Role },
): Promise<Result<Membership, NotFoundError | ForbiddenError | ConflictError>> {
  const { db, actor, caller } = context;
  const { role } = input;
  const changed = await db.transaction((tx) =>
    safeTry(async function* () {
      const membership = yield* await lockMember(tx, input.userId);
      yield* await checkMayManage(tx, actor, [membership.role, role]);
      if (membership.role === role) return ok(membership);
      yield* await checkAnOwnerRemains(tx, membership);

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
      await afterRoleChange(tx, caller, { userId, role });
      return ok(membership);
    }),
  );
  return changed.andTee(({ userId }) => context.use(actorCacheService).forget(userId));
}
