import { type Database, databaseNow } from '#shared/database';
import { InvitationEntity } from './invitation.entity.js';

export async function deleteExpiredInvitations(db: Database): Promise<void> {
  await db.acrossCompanies.em.nativeDelete(InvitationEntity, { expiresAt: { $lt: databaseNow() } });
}
