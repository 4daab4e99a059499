import { channelExpired } from '#shared/contracts';
import { COMPANY, type Database, sql } from '#shared/database';
import { emit } from '#shared/jobs';
import type { CallableChannel } from './channel.queries.js';

/** Marks the channel and tells its owners, unless it got a new token meanwhile. Says if it did. */
export function expireChannel(
  db: Database,
  channel: CallableChannel,
  reason: string,
): Promise<boolean> {
  const { id, platform, handle, credentialsVersion } = channel;
  return db.atomically(async (tx) => {
    const marked = await tx.execute(sql`
      update publishing.channel
      set status = 'EXPIRED', status_reason = ${reason}, refresh_lease_until = null
      where company_id = ${COMPANY} and id = ${id}
        and status = 'ACTIVE' and credentials_version = ${credentialsVersion}`);
    if (marked > 0) await emit(tx, channelExpired, { channelId: id, platform, handle, reason });
    return marked > 0;
  });
}
