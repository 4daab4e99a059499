import { z } from 'zod';
import { type Database, sql } from '#shared/database';
import { DEFAULT_LANE, type Lane } from './lane.js';

/** Work for later. It runs at least once, so its handler must be safe to repeat. */
export interface Job<Data = unknown> {
  name: string;
  schema: z.ZodType<Data>;
  lane: Lane;
  /** How often a handler that throws is tried. */
  maxAttempts: number;
  /** A company's jobs of this name run one at a time, across all workers. */
  isOnePerCompany: boolean;
}

export function defineJob<Data>(
  name: string,
  schema: z.ZodType<Data>,
  {
    lane = DEFAULT_LANE,
    maxAttempts = 25,
    isOnePerCompany = false,
  }: Partial<Omit<Job, 'name' | 'schema'>> = {},
): Job<Data> {
  return { name, schema, lane, maxAttempts, isOnePerCompany };
}

/** What is stored. A job that cron started has none of it. */
export const envelopeSchema = z.object({
  requestId: z.string().optional(),
  companyId: z.string().nullable().default(null),
  data: z.unknown().default({}),
});

export interface JobRequest {
  job: Job;
  data: unknown;
  runAt?: Date;
  /** Replaces a waiting job of the same name and key. */
  key?: string;
  /** Lower runs first. */
  priority?: number;
  /** Default, for both: the database's own. */
  companyId?: string;
  requestId?: string;
}

export function jobRequest<Data>(
  job: Job<Data>,
  data: NoInfer<Data>,
  options: Omit<JobRequest, 'job' | 'data'> = {},
): JobRequest {
  return { job, data, ...options };
}

/** Adds a job for the database's company. In a transaction, it commits with its cause. */
export function enqueue<Data>(
  db: Database,
  job: Job<Data>,
  data: NoInfer<Data>,
  options?: Omit<JobRequest, 'job' | 'data'>,
): Promise<void> {
  return enqueueAll(db, [jobRequest(job, data, options)]);
}

export async function enqueueAll(db: Database, requests: JobRequest[]): Promise<void> {
  if (requests.length === 0) return;
  const specs = requests.map(
    ({
      job,
      data,
      runAt,
      key,
      priority,
      companyId = db.boundCompanyId,
      requestId = db.requestId,
    }) => ({
      identifier: job.name,
      payload: { requestId, companyId, data },
      queue_name: job.isOnePerCompany && companyId ? jobKey(job, companyId) : null,
      run_at: runAt,
      max_attempts: job.maxAttempts,
      job_key: key === undefined ? null : jobKey(job, key),
      priority,
    }),
  );
  await db.execute(sql`
    select from graphile_worker.add_jobs(array(
      select json_populate_recordset(null::graphile_worker.job_spec, ${JSON.stringify(specs)})
    ))`);
}

/** The key as graphile-worker stores it. */
export function jobKey(job: Job, key: string): string {
  return `${job.name}:${key}`;
}
