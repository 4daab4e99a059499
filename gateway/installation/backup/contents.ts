import { z } from 'zod';
import { type Table, tableSchema } from './tables.js';

// A backup's entries, in this order: the manifest, each table, the jobs, then the media.

export const MANIFEST_ENTRY = 'manifest.json';
export const JOBS_ENTRY = 'jobs.gz';
export const MEDIA_PREFIX = 'media/';

export const manifestSchema = z.object({
  format: z.literal(1),
  createdAt: z.string(),
  /** These migrations had run. A later release runs them, loads the rows, and then runs the rest. */
  migrations: z.array(z.string()),
  secrets: z.tuple([z.string()], z.string()),
  tables: z.array(tableSchema),
});
export type Manifest = z.output<typeof manifestSchema>;

/** Names a table's entry, which holds PostgreSQL's COPY text in gzip. */
export function entryOf({ schema, name }: Table): string {
  return `tables/${schema}.${name}.gz`;
}

/** Jobs are stored as `add_jobs` takes them, so a backup is free of graphile-worker's own tables. */
export const JOB_COLUMNS = 'identifier, payload, run_at, max_attempts, job_key, priority';
