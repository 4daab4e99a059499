import type pg from 'pg';

export const HEARTBEAT_INTERVAL_MS = 5000;
/** With the interval, this bounds how long a killed worker's jobs stay locked. */
const SILENCE_SECONDS = 20;

export async function beat(pool: pg.Pool, workerPoolIds: string[]): Promise<void> {
  await pool.query(
    `insert into crier.worker_heartbeat (pool_id) select unnest($1::text[])
     on conflict (pool_id) do update set seen_at = now()`,
    [workerPoolIds],
  );
}

/**
 * graphile-worker leaves a killed worker's jobs locked for four hours. This frees them. It asks
 * the jobs who holds them, so it also finds a worker that died before its first heartbeat.
 */
export async function releaseSilentWorkers(pool: pg.Pool): Promise<string[]> {
  const { rows } = await pool.query<{ id: string }>(
    `with silent as (
       delete from crier.worker_heartbeat where seen_at < now() - make_interval(secs => $1)
     )
     select distinct locked_by as id from graphile_worker._private_jobs
     where locked_at < now() - make_interval(secs => $1)
       and locked_by not in (select pool_id from crier.worker_heartbeat)`,
    [SILENCE_SECONDS],
  );
  const ids = rows.map(({ id }) => id);
  if (ids.length > 0) await retire(pool, ids);
  return ids;
}

/** For pools that have stopped: frees whatever they still hold, and ends their heartbeat. */
export async function retire(pool: pg.Pool, workerPoolIds: string[]): Promise<void> {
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
    [SILENCE_SECONDS],
  );
  return rowCount === 1;
}
