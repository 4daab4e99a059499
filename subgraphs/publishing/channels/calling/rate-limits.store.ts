import { COMPANY, type Database, jsonb, sql } from '#shared/database';
import type { RateLimits } from './rate-limits.js';

/** Another process may have stored a later end, or a limit of another kind. Those stay. */
export async function extendRateLimits(
  db: Database,
  channelId: string,
  limits: RateLimits,
): Promise<void> {
  await db.execute(sql`
    update publishing.channel
    set rate_limits = rate_limits || (
      select jsonb_object_agg(key, greatest(value::bigint, (rate_limits ->> key)::bigint))
      from jsonb_each_text(${jsonb(limits)}))
    where company_id = ${COMPANY} and id = ${channelId}`);
}
