import { err, ok, type Result } from 'neverthrow';
import type { Database } from '#shared/database';
import { isId, NotFoundError } from '#shared/errors';
import { MembershipEntity } from '../companies/company.entity.js';
import { lockMembers } from './members-lock.js';

/** Takes the members' lock, and finds the member who is to be changed. */
export async function lockMember(
  tx: Database,
  userId: string,
): Promise<Result<MembershipEntity, NotFoundError>> {
  await lockMembers(tx);
  const membership = isId(userId) ? await tx.em.findOne(MembershipEntity, { userId }) : null;
  return membership ? ok(membership) : err(new NotFoundError('Membership', 'userId'));
}
