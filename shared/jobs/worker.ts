import { createPool, type MigrationFolder } from '#shared/database';
import type { Logger } from '#shared/logging';
import { beat, HEARTBEAT_INTERVAL_MS, releaseSilentWorkers, retire } from './heartbeats.store.js';
import { LaneRunner } from './lane-runner.js';
import { eventTask, type Listener, type Task } from './task.js';

/** One to listen on for each lane, and the rest for fetching and completing jobs. */
const POOL_SIZE = 10;

export const JOB_MIGRATIONS: MigrationFolder = {
  owner: 'jobs',
  folder: new URL('./migrations/', import.meta.url),
};

export interface Worker {
  /** Whether every lane is running, and the last heartbeat reached the database. */
  isWorking(): boolean;
  /** Finishes the jobs in hand. */
  stop(): Promise<void>;
}

export async function startWorker(
  databaseUrl: string,
  work: { tasks: Task[]; listeners: Listener[] },
  log: Logger,
): Promise<Worker> {
  const pool = createPool(databaseUrl, POOL_SIZE, log);
  const tasks = [...work.tasks, eventTask(work.listeners)];
  const lanes = [...new Set(tasks.map(({ job }) => job.lane))].map(
    (lane) =>
      new LaneRunner(
        lane,
        tasks.filter(({ job }) => job.lane === lane),
        pool,
        log,
      ),
  );
  await Promise.all(lanes.map((lane) => lane.start()));

  const runningPoolIds = (): string[] => lanes.flatMap(({ poolId }) => poolId ?? []);
  let isBeating = false;
  const keepWatch = async (): Promise<void> => {
    try {
      await beat(pool, runningPoolIds());
      // After an outage every worker looks silent: let the others beat once before judging.
      const released = isBeating ? await releaseSilentWorkers(pool) : [];
      if (released.length > 0) log.warn({ released }, 'Took over the jobs of a silent worker.');
      isBeating = true;
    } catch (thrown) {
      log.warn({ err: thrown }, 'The heartbeat failed.');
      isBeating = false;
    }
  };
  await keepWatch();
  const timer = setInterval(() => void keepWatch(), HEARTBEAT_INTERVAL_MS);

  return {
    isWorking: () => isBeating && runningPoolIds().length === lanes.length,
    async stop() {
      const poolIds = runningPoolIds();
      await Promise.all(lanes.map((lane) => lane.stop()));
      clearInterval(timer);
      await retire(pool, poolIds).catch((thrown: unknown) => {
        log.warn({ err: thrown }, 'Could not sign off. Another worker will take over shortly.');
      });
      await pool.end();
    },
  };
}
