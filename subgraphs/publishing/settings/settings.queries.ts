import { COMPANY, type Database, sql } from '#shared/database';
import { type CompanySettings, DEFAULT_SETTINGS } from './settings.entity.js';

export async function readCompanySettings(db: Database): Promise<CompanySettings> {
  const stored = await db.row<CompanySettings>(sql`
    select approval_policy, max_lateness_minutes, max_retries, paused_at
    from publishing.settings where company_id = ${COMPANY}`);
  return stored ?? DEFAULT_SETTINGS;
}
