import { err, ok, type Result } from 'neverthrow';
import type { Caller } from '#shared/contracts';
import type { Database } from '#shared/database';
import { type ForbiddenError, isId, NotFoundError } from '#shared/errors';
import type { Deleted } from '#shared/graphql';
import type { MemberContext } from '#shared/runtime';
import { recordAudit } from '../audit/index.js';
import { checkMayManage, lockMembers, mayManage, type RoleChange } from '../members/index.js';
import { InvitationEntity } from './invitation.entity.js';

export function revokeInvitation(
  { db, actor, caller }: MemberContext,
  id: string,
): Promise<Result<Deleted, NotFoundError | ForbiddenError>> {
  return db.transaction(async (tx) => {
    await lockMembers(tx);
    const invitation = isId(id) ? await tx.em.findOne(InvitationEntity, { id }) : null;
    if (!invitation) return err(new NotFoundError('Invitation'));
    const allowed = await checkMayManage(tx, actor, [invitation.role]);
    if (allowed.isErr()) return err(allowed.error);

    await deleteInvitation(tx, caller, invitation);
    return ok(invitation);
  });
}

/**
 * Deletes the invitations that their inviter may no longer give. The inviter knows their tokens,
 * and could use one to win back a lost role.
 */
export async function withdrawInvitationsOf(
  tx: Database,
  caller: Caller,
  inviter: RoleChange,
): Promise<void> {
  for (const invitation of await tx.em.find(InvitationEntity, { inviterId: inviter.userId })) {
    if (!mayManage(inviter.role, invitation.role)) await deleteInvitation(tx, caller, invitation);
  }
}

export async function deleteInvitation(
  tx: Database,
  caller: Caller,
  { id, companyId, email, role }: InvitationEntity,
): Promise<void> {
  await tx.em.nativeDelete(InvitationEntity, { id });
  await recordAudit(tx, caller, {
    action: 'DELETE',
    entity: 'Invitation',
    entityId: id,
    companyId,
    before: { email, role },
  });
}
