import { z } from 'zod';
import { databaseNow } from '#shared/database';
import { defineJob } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { PostImportEntity } from './import.entity.js';

const KEPT_SECONDS = 30 * 86_400;

export const cleanUpImportsJob = defineJob('clean-up-imports', z.object({}));

/**
 * Deletes old imports. Their posts stay, and so does the record of which rows have been imported.
 */
export async function cleanUpImports({ db }: Context): Promise<void> {
  await db.acrossCompanies.em.nativeDelete(PostImportEntity, {
    createdAt: { $lt: databaseNow({ plusSeconds: -KEPT_SECONDS }) },
  });
}
