import { COMPANY, computed, type Database, databaseNow, sql } from '#shared/database';
import { required } from '#shared/errors';
import { PageArgs, type PageResult, paginateEntities } from '#shared/graphql';
import { InvitationEntity } from './invitation.entity.js';
import { Invitation } from './invitation.types.js';

export function listInvitations(db: Database, page: PageArgs): PageResult<Invitation> {
  const where = { expiresAt: { $gt: databaseNow() } };
  return paginateEntities(db, InvitationEntity, { where, order: 'desc' }, page);
}

/**
 * Counts the company's members and open invitations. It is one statement, so that an invitation
 * that is being accepted counts exactly once.
 */
export async function countSeats(db: Database): Promise<number> {
  const row = await db.row(
    sql`select ${computed<{ seats: number }>({
      seats: sql`
      (select count(*) from console.membership where company_id = ${COMPANY})
      + (select count(*) from console.invitation where company_id = ${COMPANY} and expires_at > now())`,
    })}`,
  );
  return required(row, 'a count').seats;
}
