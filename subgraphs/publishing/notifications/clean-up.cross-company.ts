import { z } from 'zod';
import { sql } from '#shared/database';
import { defineJob } from '#shared/jobs';
import type { Context } from '#shared/runtime';

const KEPT_DAYS = 30;

export const cleanUpJob = defineJob('clean-up-notifications', z.object({}));

export async function cleanUpNotifications({ db }: Context): Promise<void> {
  const isOld = sql`created_at < now() - make_interval(days => ${KEPT_DAYS})`;
  await db.acrossCompanies.execute(
    sql`delete from publishing.notification where ${isOld} and status <> 'PENDING'`,
  );
  await db.acrossCompanies.execute(sql`delete from publishing.mailed_event where ${isOld}`);
}
