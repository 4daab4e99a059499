import type { Caller } from '#shared/contracts';
import type { Database } from '#shared/database';
import { type AuditedChange, recordAudit } from '../../audit/record-audit.js';
import { firstCompanyOf } from '../members/own-memberships.cross-company.js';

/** Logs what befell an account: by default as its user's own act, in their first company. */
export async function auditAccount(
  tx: Database,
  caller: Caller,
  action: string,
  accountId: string | null,
  details: Pick<AuditedChange, 'userId' | 'companyId' | 'after'> = {},
): Promise<void> {
  await recordAudit(tx, caller, {
    action,
    entity: 'User',
    entityId: accountId,
    userId: accountId,
    ...details,
    companyId: details.companyId ?? (await firstCompanyOf(tx, accountId))?.id,
  });
}
