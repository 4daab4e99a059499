import { err, ok, type Result } from 'neverthrow';
import type { SignedInUser } from '#shared/contracts';
import { COMPANY, type Database, sql } from '#shared/database';
import { type ConflictError, ForbiddenError, type NotFoundError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import type { Context, MemberContext } from '#shared/runtime';
import { recordAudit } from '../../audit/record-audit.js';
import { revokeKeysOf } from '../api-keys/revoke-api-key.js';
import type { MembershipEntity } from '../companies/company.entity.js';
import { identityService } from '../identity-services.js';
import { withdrawInvitationsOf } from '../invitations/revoke-invitation.js';
import { lockMember } from './lock-member.js';
import { checkAnOwnerRemains, checkMayManage } from './members-lock.js';

type Removal = Promise<Result<Deleted, NotFoundError | ForbiddenError | ConflictError>>;

export function removeMember(context: MemberContext, userId: string): Removal {
  return endMembership(context, userId, (tx, { role }) =>
    checkMayManage(tx, context.actor, [role]),
  );
}

export async function leaveCompany(context: Context<SignedInUser>): Removal {
  const { userId, companyId } = context.actor;
  if (companyId === null) return err(new ForbiddenError('This needs a member of a company.'));
  return endMembership(context, userId, () => Promise.resolve(ok()));
}

async function endMembership(
  context: Context,
  memberId: string,
  checkAllowed: (
    tx: Database,
    membership: MembershipEntity,
  ) => Promise<Result<void, ForbiddenError>>,
): Removal {
  const { db, caller } = context;
  const ended = await db.transaction(async (tx) => {
    const found = await lockMember(tx, memberId);
    if (found.isErr()) return err(found.error);
    const allowed = await checkAllowed(tx, found.value);
    if (allowed.isErr()) return err(allowed.error);
    const remains = await checkAnOwnerRemains(tx, found.value);
    if (remains.isErr()) return err(remains.error);

    const { id, companyId, userId, role } = found.value;
    tx.em.remove(found.value);
    await tx.execute(sql`
      insert into console.former_member (company_id, user_id) values (${COMPANY}, ${userId})
      on conflict do nothing`);
    await revokeKeysOf(tx, caller, userId);
    await withdrawInvitationsOf(tx, caller, { userId, role: null });
    await recordAudit(tx, caller, {
      action: 'DELETE',
      entity: 'Membership',
      entityId: id,
      companyId,
      before: { userId, role },
    });
    return ok({ id, userId });
  });
  return ended.andTee(({ userId }) => context.use(identityService).actors.forget(userId));
}
