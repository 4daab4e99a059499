/** A pool of workers for some kinds of job. Lanes keep slow jobs from holding up quick ones. */
export interface Lane {
  name: string;
  /** How many of its jobs one worker process runs at once. */
  concurrency: number;
  /** How many jobs a worker takes from the database in one query. */
  prefetch: number;
  /** A new job wakes its lane at once. Polling only finds the jobs whose time has come since. */
  pollIntervalMs: number;
}

/** This lane is for events, cron and other short database work. */
export const DEFAULT_LANE: Lane = {
  name: 'default',
  concurrency: 8,
  prefetch: 50,
  pollIntervalMs: 1000,
};

/** This lane is for jobs that mostly wait for another server. */
export const OUTBOUND_LANE: Lane = {
  name: 'outbound',
  concurrency: 50,
  prefetch: 10,
  pollIntervalMs: 1000,
};

/** This lane is for jobs that keep the database or the processor busy for a long time. */
export const HEAVY_LANE: Lane = {
  name: 'heavy',
  concurrency: 2,
  prefetch: 1,
  pollIntervalMs: 2000,
};
