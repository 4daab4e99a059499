import type { Role } from '#shared/contracts';
import { type Database, sql } from '#shared/database';
import { sha256 } from '#shared/secrets';

export interface OpenInvitation {
  id: string;
  email: string;
  role: Role;
  companyId: string;
  companyName: string;
  hasAccount: boolean;
}

/** Whoever accepts is in no company yet: the token names it. */
export function findOpenInvitation(db: Database, token: string): Promise<OpenInvitation | null> {
  return db.acrossCompanies.row(sql`
    select i.id, i.email, i.role, i.company_id, c.name as company_name,
           exists (select from console.user_account where email = i.email) as has_account
    from console.invitation i join console.company c on c.id = i.company_id
    where i.token_hash = ${sha256(token)} and i.expires_at > now()`);
}
