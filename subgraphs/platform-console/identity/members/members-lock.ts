import { err, ok, type Result } from 'neverthrow';
import type { Member, Role } from '#shared/contracts';
import type { Database } from '#shared/database';
import { ConflictError, ForbiddenError } from '#shared/errors';
import { MembershipEntity } from '../companies/company.entity.js';
import { mayManage } from './roles.js';

/** Every change to a company's members, invitations or keys takes this first, so each sees the last. */
export function lockMembers(tx: Database): Promise<void> {
  return tx.lock('members');
}

/** Under the lock. It reads the actor's role again, since the change before may have taken it. */
export async function checkMayManage(
  tx: Database,
  { userId, apiKeyId }: Member,
  managed: Role[],
): Promise<Result<void, ForbiddenError>> {
  const role = (await tx.em.findOne(MembershipEntity, { userId }))?.role ?? null;
  if (!mayManage(role, 'ADMIN')) {
    return err(new ForbiddenError('This needs the role ADMIN or higher.'));
  }
  // No scope covers owners, so a key that leaks cannot take the company over.
  const actingRole = apiKeyId === null ? role : 'ADMIN';
  return managed.every((other) => mayManage(actingRole, other))
    ? ok()
    : err(new ForbiddenError('Only an owner who has signed in manages owners.'));
}

/** Under the lock, before a member loses their role. */
export async function checkAnOwnerRemains(
  tx: Database,
  { role }: MembershipEntity,
): Promise<Result<void, ConflictError>> {
  return role === 'OWNER' && (await tx.em.count(MembershipEntity, { role })) === 1
    ? err(new ConflictError('LAST_OWNER', 'A company needs an owner. Make another one first.'))
    : ok();
}
