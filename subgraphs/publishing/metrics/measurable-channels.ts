import type { MeasurableChannel } from '#shared/contracts';
import { COMPANY, type Database, given, sql } from '#shared/database';
import type { Channel } from '../channels/index.js';
import { definitionOf } from '../platforms/index.js';

type Row = Pick<Channel, 'id' | 'platform' | 'handle' | 'status' | 'createdAt'>;

export async function readMeasurableChannels(
  db: Database,
  ids: string[] | null,
): Promise<MeasurableChannel[]> {
  const rows = await db.rows<Row>(sql`
    select id, platform, handle, status, created_at from publishing.channel
    where company_id = ${COMPANY} ${given(ids, (wanted) => sql`and id = any(${wanted})`)}
    order by id`);
  return rows.map(({ id, platform, handle, status, createdAt }) => {
    const {
      engagementParts,
      accountHistory = 'activity',
      hasSimulatedMetrics = false,
    } = definitionOf(platform);
    return {
      id,
      platform,
      handle,
      isActive: status === 'ACTIVE',
      connectedAt: createdAt.toISOString(),
      engagementParts,
      accountHistory,
      isSimulated: hasSimulatedMetrics,
    };
  });
}
