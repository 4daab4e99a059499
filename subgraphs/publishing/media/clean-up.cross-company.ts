import { z } from 'zod';
import { sql } from '#shared/database';
import { defineJob } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { keyOf } from './files/stored-files.js';
import { mediaService } from './media-services.js';

const BATCH_SIZE = 500;

export const cleanUpMediaJob = defineJob('clean-up-media', z.object({}));

export async function cleanUpMedia(context: Context): Promise<void> {
  const { db } = context;
  await db.acrossCompanies.execute(sql`
    with expired as (
      delete from publishing.upload where created_at < now() - interval '1 day' returning file
    )
    update publishing.file set released_at = now() where name in (select file from expired)`);
  // What failed may work later, as on a machine that is less busy.
  await db.acrossCompanies.execute(sql`
    delete from publishing.rendition where failure is not null and created_at < now() - interval '1 hour'`);
  await deleteReleasedFiles(context);
  await context.use(mediaService).scratch.removeAbandoned();
}

/** They wait a day, so that a backup finds every file that its snapshot of the database names. */
async function deleteReleasedFiles(context: Context): Promise<void> {
  const { db } = context;
  for (;;) {
    const files = await db.acrossCompanies.rows<{ name: string; companyId: string }>(sql`
      select name, company_id from publishing.file
      where released_at < now() - interval '1 day' limit ${BATCH_SIZE}`);
    if (files.length === 0) return;
    for (const { companyId, name } of files)
      await context.use(mediaService).store.delete(keyOf(companyId, name));
    await db.acrossCompanies.execute(
      sql`delete from publishing.file where name = any(${files.map(({ name }) => name)})`,
    );
  }
}
