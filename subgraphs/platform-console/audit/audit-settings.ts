import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { type Database, sql } from '#shared/database';
import { required, validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import type { AuditSettings, UpdateAuditSettingsInput } from './audit.types.js';
import { recordAudit } from './record-audit.js';

const RANGE = 'Keep entries for 30 to 365 days.';
const inputSchema = z.object({ retentionDays: z.int().min(30, RANGE).max(365, RANGE) });

export async function readAuditSettings(db: Database, lock = sql``): Promise<AuditSettings> {
  const query = sql`select retention_days from console.audit_settings ${lock}`;
  return required(await db.row<AuditSettings>(query), 'the audit settings');
}

export async function updateAuditSettings(
  { db, caller }: Context,
  input: UpdateAuditSettingsInput,
): Promise<Result<AuditSettings, ValidationError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const after = checked.value;

  return db.transaction(async (tx) => {
    const before = await readAuditSettings(tx, sql`for update`);
    await tx.execute(
      sql`update console.audit_settings set retention_days = ${after.retentionDays}`,
    );
    await recordAudit(tx, caller, {
      action: 'UPDATE',
      entity: 'AuditSettings',
      entityId: null,
      before,
      after,
    });
    return ok(after);
  });
}
