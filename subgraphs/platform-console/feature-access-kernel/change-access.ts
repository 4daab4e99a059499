import type { Result } from 'neverthrow';
import type { Database } from '#shared/database';
import type { Context } from '#shared/runtime';
import { type AuditedChange, recordAudit } from '../audit/index.js';
import { CATALOG } from './access-revision.entity.js';
import { lockRevisions, raiseRevision } from './access-revision.store.js';

/** The signal that tells every process to look for new revisions. */
export const ACCESS_CHANGED = 'access-changed';

/**
 * Writes a change to the audit log, and marks the cached data of its company as out of date.
 * A change without a company marks the catalog instead.
 */
export type RecordChange = (change: AuditedChange) => Promise<void>;

/**
 * The transaction for any change to who may use what: flags, segments, packages and entitlements.
 *
 * Every process caches this data, and catches up by asking for the revisions above the highest one
 * that it has seen. If two changes ran side by side, revision 8 could commit before revision 7. A
 * process that looked in between would remember 8, never see 7, and keep the old rule for ever.
 * So each change first locks the catalog's row, and revisions commit in the order of their numbers.
 * The same lock means that what `work` has checked, such as that a name is free, is still true when
 * it writes. The signal is sent only after the commit, or a process could reload the old data.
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
