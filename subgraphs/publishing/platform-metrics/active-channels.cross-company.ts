import type { Database } from '#shared/database';
import { ChannelEntity } from '../channels/index.js';

const PAGE_SIZE = 1000;

export async function listActiveChannels(
  db: Database,
  after: string | null,
): Promise<{ id: string; companyId: string }[]> {
  const channels = await db.acrossCompanies.em.find(
    ChannelEntity,
    { status: 'ACTIVE', ...(after !== null && { id: { $gt: after } }) },
    { fields: ['companyId'], orderBy: { id: 'asc' }, limit: PAGE_SIZE },
  );
  return channels.map(({ id, companyId }) => ({ id, companyId }));
}
