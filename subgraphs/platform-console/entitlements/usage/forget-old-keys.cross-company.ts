import { z } from 'zod';
import { sql } from '#shared/database';
import { defineJob } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { THIS_MONTH } from './meter.js';

export const forgetOldKeysJob = defineJob('forget-old-consumption-keys', z.object({}));

/** Last month's stay, so that a retry across the turn of a month is still recognised. */
export async function forgetOldKeys({ db }: Context): Promise<void> {
  await db.acrossCompanies.execute(sql`
    delete from console.consumption where month < ${THIS_MONTH} - interval '1 month'`);
}
