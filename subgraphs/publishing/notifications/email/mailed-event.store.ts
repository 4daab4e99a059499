import { COMPANY, type Database, sql } from '#shared/database';

/** Records that an event is being emailed. Of all the calls for one event, only one returns true. */
export async function claimEvent(tx: Database, eventId: string): Promise<boolean> {
  const added = await tx.execute(sql`
    insert into publishing.mailed_event (event_id, company_id) values (${eventId}, ${COMPANY})
    on conflict do nothing`);
  return added > 0;
}
