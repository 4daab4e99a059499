import { LockMode } from '@mikro-orm/core';
import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Database } from '#shared/database';
import { validate, type ValidationError } from '#shared/errors';
import { defineJob } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { deleteEntriesOlderThan } from './audit-log.cross-company.store.js';
import { AuditSettingsEntity } from './audit-settings.entity.js';
import type { AuditSettings, UpdateAuditSettingsInput } from './audit-settings.types.js';
import { recordAudit } from './record-audit.js';

const RANGE = 'Keep entries for 30 to 365 days.';
const inputSchema = z.object({ retentionDays: z.int().min(30, RANGE).max(365, RANGE) });

const ONLY_ROW = { isOnlyRow: true };

export async function readAuditSettings(
  db: Database,
  lockMode?: LockMode.PESSIMISTIC_WRITE,
): Promise<AuditSettings> {
  const { retentionDays } = await db.em.findOneOrFail(AuditSettingsEntity, ONLY_ROW, { lockMode });
  return { retentionDays };
}

export async function updateAuditSettings(
  { db, caller }: Context,
  input: UpdateAuditSettingsInput,
): Promise<Result<AuditSettings, ValidationError>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const after = checked.value;

  return db.transaction(async (tx) => {
    const before = await readAuditSettings(tx, LockMode.PESSIMISTIC_WRITE);
    await tx.em.nativeUpdate(AuditSettingsEntity, ONLY_ROW, after);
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

export const retentionJob = defineJob('apply-audit-retention', z.object({}));

export async function applyRetention({ db }: Context): Promise<void> {
  const { retentionDays } = await readAuditSettings(db);
  await deleteEntriesOlderThan(db, retentionDays);
}
