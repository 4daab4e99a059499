import type { Actor, Role } from '#shared/contracts';
import { sql } from '#shared/database';
import { secretsMatch } from '#shared/secrets';
import type { ConsoleContext } from '../services.js';
import { SCOPES_OF_ROLE } from './companies/roles.js';

interface SessionRow {
  userId: string;
  email: string;
  isOperator: boolean;
  companyId: string | null;
  role: Role | null;
}

const OPERATOR: Actor = {
  userId: null,
  email: null,
  isEmailTrusted: false,
  sessionId: null,
  apiKeyId: null,
  isOperator: true,
  companyId: null,
  role: null,
  scopes: [],
  persistedOnly: null,
};

export async function findActor(
  { db, services, runtime }: ConsoleContext,
  { token, companyId }: { token: string; companyId: string | null },
): Promise<{ actor: Actor } | { refusal: string }> {
  const operatorKey = runtime.settings.CRIER_OPERATOR_KEY;
  if (operatorKey !== undefined && secretsMatch(token, operatorKey)) return { actor: OPERATOR };
  const sessionId = await services.accessTokens.sessionIdOf(token);
  const row = await db.acrossCompanies.row<SessionRow>(sql`
    select u.id as user_id, u.email, u.is_operator, m.company_id, m.role
    from console.session s
    join console.user_account u on u.id = s.user_id
    left join console.membership m on m.user_id = u.id and m.company_id::text = coalesce(${companyId}, m.company_id::text)
    where s.id = ${sessionId} order by m.id limit 1`);
  if (!row) return { refusal: 'This credential is unknown, revoked or expired.' };
  const scopes = row.role ? SCOPES_OF_ROLE[row.role] : [];
  return {
    actor: { ...row, scopes, isEmailTrusted: true, sessionId, apiKeyId: null, persistedOnly: null },
  };
}
