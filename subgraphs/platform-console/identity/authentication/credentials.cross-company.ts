import type { Role, Scope } from '#shared/contracts';
import { type Database, given, sql } from '#shared/database';

export interface Holder {
  userId: string;
  email: string;
  isEmailVerified: boolean;
  companyId: string | null;
  role: Role | null;
}

/** The user of a live session, in the company named or else their first. */
export function findSessionHolder(
  db: Database,
  sessionId: string,
  companyId: string | null,
): Promise<(Holder & { isOperator: boolean }) | null> {
  return db.acrossCompanies.row(sql`
    select u.id as user_id, u.email, u.email_verified_at is not null as is_email_verified,
           u.is_operator, m.company_id, m.role
    from console.session s
    join console.user_account u on u.id = s.user_id
    left join console.membership m on m.user_id = u.id
      ${given(companyId, (id) => sql`and m.company_id::text = lower(${id})`)}
    where s.id = ${sessionId} and s.expires_at > now()
    order by m.id limit 1`);
}

interface KeyHolder extends Holder {
  apiKeyId: string;
  role: Role;
  scopes: Scope[];
  persistedOnly: boolean;
  clientName: string | null;
}

/** The maker of a live key, while still a member. It notes the use, at most once a minute. */
export function findKeyHolder(db: Database, secretHash: string): Promise<KeyHolder | null> {
  return db.acrossCompanies.row(sql`
    with holder as (
      select u.id as user_id, u.email, u.email_verified_at is not null as is_email_verified,
             m.company_id, m.role, k.id as api_key_id, k.scopes, k.persisted_only, k.client_name
      from console.api_key k
      join console.membership m on m.company_id = k.company_id and m.user_id = k.maker_id
      join console.user_account u on u.id = k.maker_id
      where k.secret_hash = ${secretHash} and k.revoked_at is null
    ), noted as (
      update console.api_key set last_used_at = now()
      where id = (select api_key_id from holder)
        and (last_used_at is null or last_used_at < now() - interval '1 minute')
    )
    select * from holder`);
}
