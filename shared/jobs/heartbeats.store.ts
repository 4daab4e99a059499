import type pg from 'pg';

export const HEARTBEAT_INTERVAL_MS = 5000;
/** A pool counts as dead after this long without a heartbeat. */
const HEARTBEAT_TIMEOUT_SECONDS = 20;

export async function recordHeartbeat(pool: pg.Pool, workerPoolIds: string[]): Promise<void> {
  await pool.query(
    `insert into crier.worker_heartbeat (pool_id) select unnest($1::text[])
     on conflict (pool_id) do update set seen_at = now()`,
    [workerPoolIds],
  );
}

/**
 * Unlocks the jobs of workers that have died, and returns the ids of their pools.
 *
 * graphile-worker leaves a killed worker's jobs locked for four hours. To free them sooner, every
 * worker records a heartbeat for its pools every 5 seconds, and then calls this. The statement
 * deletes the heartbeats that are older than 20 seconds, and looks for jobs that have been locked
 * that long by a pool without a heartbeat. It starts from the jobs and not from the heartbeats, so
 * it also finds a worker that died before its first one. The select still sees the rows that the
 * same statement deletes, so a dead pool's jobs are freed by the next call. A worker that was only
 * frozen may continue a job that another has taken over, which is one reason why every job must be
 * safe to repeat.
 */
export async function releaseDeadWorkers(pool: pg.Pool): Promise<string[]> {
  const { rows } = await pool.query<{ id: string }>(
    `with silent as (
       delete from crier.worker_heartbeat where seen_at < now() - make_interval(secs => $1)
     )
     select distinct locked_by as id from graphile_worker._private_jobs
     where locked_at < now() - make_interval(secs => $1)
       and locked_by not in (select pool_id from crier.worker_heartbeat)`,
    [HEARTBEAT_TIMEOUT_SECONDS],
  );
  const ids = rows.map(({ id }) => id);
  if (ids.length > 0) await releasePools(pool, ids);
  return ids;
}

/** Unlocks the jobs that these stopped pools still hold, and deletes their heartbeats. */
export async function releasePools(pool: pg.Pool, workerPoolIds: string[]): Promise<void> {
  await pool.query(
    `with gone as (delete from crier.worker_heartbeat where pool_id = any($1))
     select graphile_worker.force_unlock_workers($1)`,
    [workerPoolIds],
  );
}

/** Whether any worker of the installation is alive. */
export async function isAnyWorkerAlive(pool: pg.Pool): Promise<boolean> {
  const { rowCount } = await pool.query(
    'select from crier.worker_heartbeat where seen_at >= now() - make_interval(secs => $1) limit 1',
    [HEARTBEAT_TIMEOUT_SECONDS],
  );
  return rowCount === 1;
}
