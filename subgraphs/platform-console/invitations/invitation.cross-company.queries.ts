import type { Role } from '#shared/contracts';
import { columnsOf, computed, type Database, sql } from '#shared/database';
import { sha256 } from '#shared/secrets';
import { InvitationEntity } from './invitation.entity.js';

export interface OpenInvitation {
  id: string;
  email: string;
  role: Role;
  companyId: string;
  companyName: string;
  hasAccount: boolean;
}

/**
 * The person who accepts has no company yet, so the token alone finds the invitation. One statement
 * reads it together with `hasAccount`, because a racing acceptance changes both.
 */
export function findOpenInvitation(db: Database, token: string): Promise<OpenInvitation | null> {
  return db.acrossCompanies.row(sql`
    select ${columnsOf(InvitationEntity, ['id', 'email', 'role', 'companyId'], 'i')},
      ${computed<Pick<OpenInvitation, 'companyName' | 'hasAccount'>>({
        companyName: sql`c.name`,
        hasAccount: sql`exists (select from console.user_account where email = i.email)`,
      })}
    from console.invitation i join console.company c on c.id = i.company_id
    where i.token_hash = ${sha256(token)} and i.expires_at > now()`);
}
