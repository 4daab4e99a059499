import { columnsOf, sql } from '#shared/database';
import type { Context } from '#shared/runtime';
import { ChannelEntity } from '../../channels/index.js';
import { transitionStatement } from '../../posts/index.js';
import { setPaused } from '../../settings/index.js';
import { settlingMs } from '../sending/timing.js';

/** A backup knows nothing of what was sent after it, so each delivery that has since come due is in doubt. */
export function distrustRestoredState({
  db,
  runtime,
}: Context): Promise<{ pausedCompanies: number; uncertainDeliveries: number }> {
  const settlingSeconds = settlingMs(runtime.settings.CRIER_PLATFORM_TIMEOUT_MS) / 1000;
  return db.atomically(async (tx) => {
    const companies = await tx.acrossCompanies.rows(
      sql`select distinct ${columnsOf(ChannelEntity, ['companyId'])} from publishing.channel`,
    );
    for (const { companyId } of companies) await setPaused(tx.forCompany(companyId), true);

    // PUBLISHING, because a post that may be live must not be edited or canceled.
    await tx.acrossCompanies.execute(
      transitionStatement('startPublishing', sql`status = 'SCHEDULED' and scheduled_at <= now()`),
    );
    const uncertainDeliveries = await tx.acrossCompanies.execute(sql`
      update publishing.delivery
      set status = 'SENDING', wait_reason = 'SETTLING', lease_token = null, lease_until = null,
        first_intent_at = least(first_intent_at, due_at), doubt_source = 'RESTORE',
        doubt_until = now() + make_interval(secs => ${settlingSeconds})
      where next_attempt_at is not null and due_at <= now()`);
    // A dead letter may have been retried since.
    await tx.acrossCompanies.execute(sql`
      update publishing.delivery set first_intent_at = least(first_intent_at, due_at), doubt_source = 'RESTORE'
      where status in ('FAILED', 'UNCONFIRMED')`);
    return { pausedCompanies: companies.length, uncertainDeliveries };
  });
}
