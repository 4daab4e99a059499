import { Migration } from '@mikro-orm/migrations';

export class WorkerHeartbeats extends Migration {
  override up(): void {
    this.addSql(`
      create table crier.worker_heartbeat (
        pool_id text primary key,
        seen_at timestamptz not null default now()
      );

      -- Finds the jobs in hand without reading every job that waits for its time.
      create index jobs_in_hand on graphile_worker._private_jobs (locked_at) where locked_at is not null;
    `);
  }
}
