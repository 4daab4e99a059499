import type pg from 'pg';

/**
 * graphile-worker's cron goes by the process's clock. If that clock is ahead, a scheduled job gets
 * a run time in the database's future, and the next tick replaces the job before that time comes.
 * The tick is also recorded as the latest, which stops the cron of every other worker. This moves
 * both times back to the present.
 */
export async function correctCronTimes(pool: pg.Pool): Promise<void> {
  await pool.query(
    `with corrected as (
       update graphile_worker._private_known_crontabs set last_execution = now()
       where last_execution > now() + interval '1 minute'
     )
     select from graphile_worker.reschedule_jobs(array(
       select id from graphile_worker._private_jobs
       where key = any(array(select identifier from graphile_worker._private_known_crontabs))
         and attempts = 0 and run_at > now()
     ), run_at => now())`,
  );
}
