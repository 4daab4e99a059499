import { z } from 'zod';
import { sql } from '#shared/database';
import { defineJob } from '#shared/jobs';
import type { Context } from '#shared/runtime';

export const cleanUpJob = defineJob('clean-up-identity', z.object({}));

/** Only frees space: whatever has expired is refused whether or not it is still stored. */
export async function deleteExpired({ db }: Context): Promise<void> {
  for (const table of [sql`console.session`, sql`console.invitation`, sql`console.account_token`]) {
    await db.acrossCompanies.execute(sql`delete from ${table} where expires_at < now()`);
  }
}
