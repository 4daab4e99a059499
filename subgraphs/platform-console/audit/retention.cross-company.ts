import { z } from 'zod';
import { sql } from '#shared/database';
import { defineJob } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { readAuditSettings } from './audit-settings.js';

/** Shortening the retention can free millions of rows, and no one statement may run for long. */
const BATCH_SIZE = 5000;

export const retentionJob = defineJob('apply-audit-retention', z.object({}));

export async function applyRetention({ db }: Context): Promise<void> {
  const { retentionDays } = await readAuditSettings(db);
  const deleteBatch = sql`
    delete from console.audit_log where id in (
      select id from console.audit_log
      where created_at < now() - make_interval(days => ${retentionDays}) limit ${BATCH_SIZE}
    )`;
  let deleted: number;
  do deleted = await db.acrossCompanies.execute(deleteBatch);
  while (deleted === BATCH_SIZE);
}
