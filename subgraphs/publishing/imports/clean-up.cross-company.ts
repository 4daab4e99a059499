import { z } from 'zod';
import { sql } from '#shared/database';
import { defineJob } from '#shared/jobs';
import type { Context } from '#shared/runtime';

export const cleanUpImportsJob = defineJob('clean-up-imports', z.object({}));

/** Their posts stay, and still know which row they came from. */
export async function cleanUpImports({ db }: Context): Promise<void> {
  await db.acrossCompanies.execute(
    sql`delete from publishing.post_import where created_at < now() - interval '30 days'`,
  );
}
