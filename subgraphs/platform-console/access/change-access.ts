import type { Result } from 'neverthrow';
import type { Database } from '#shared/database';
import type { Context } from '#shared/runtime';
import { type AuditedChange, recordAudit } from '../audit/record-audit.js';
import { ACCESS_CHANGED, CATALOG, lockRevisions, raiseRevision } from './revisions.js';

/** Logs a change, and outdates what is cached of its company or, without one, of the catalog. */
export type RecordChange = (change: AuditedChange) => Promise<void>;

/**
 * The transaction for anything that alters who may use what. These run one at a time, so what
 * `work` has checked, such as that a name is free, still holds when it writes.
 */
export async function changeAccess<Outcome extends Result<unknown, unknown>>(
  { db, caller, runtime }: Context,
  work: (tx: Database, record: RecordChange) => Promise<Outcome>,
): Promise<Outcome> {
  const outcome = await db.transaction(async (tx) => {
    await lockRevisions(tx);
    return work(tx, async (change) => {
      await recordAudit(tx, caller, change);
      await raiseRevision(tx, change.companyId ?? CATALOG);
    });
  });
  if (outcome.isOk()) runtime.signals.send(ACCESS_CHANGED);
  return outcome;
}
