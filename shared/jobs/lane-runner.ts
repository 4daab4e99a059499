import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseCronItems, run, type Runner, type WorkerEvents } from 'graphile-worker';
import type pg from 'pg';
import { workerLogger } from '#shared/database';
import type { Logger } from '#shared/logging';
import type { Lane } from './lane.js';
import { type Task, toGraphileTask } from './task.js';

const RESTART_DELAY_MS = 1000;

/**
 * Runs graphile-worker for one lane, and restarts it, because it stops by itself when the database
 * is away for too long.
 */
export class LaneRunner {
  /** The id under which the lane's jobs are locked. It is null while the lane is not running. */
  poolId: string | null = null;
  #runner: Runner | null = null;
  #isStopping = false;
  #supervision: Promise<void> = Promise.resolve();

  constructor(
    private readonly lane: Lane,
    private readonly tasks: Task[],
    private readonly pool: pg.Pool,
    private readonly log: Logger,
  ) {}

  async start(): Promise<void> {
    this.#runner = await this.#createRunner();
    for (const { job } of this.tasks.filter(({ schedule }) => schedule?.runsAtStart))
      await this.#runner.addJob(job.name, {}, { jobKey: job.name, maxAttempts: job.maxAttempts });
    this.#supervision = this.#supervise();
  }

  /** Stops taking jobs, and waits for those in flight. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    // The runner's `stop` rejects only if the runner has already stopped.
    await Promise.allSettled([this.#runner?.stop()]);
    await this.#supervision;
  }

  async #supervise(): Promise<void> {
    for (;;) {
      try {
        this.#runner ??= await this.#createRunner();
        await (this.#isStopping ? this.#runner.stop() : this.#runner.promise);
      } catch (thrown) {
        if (!this.#isStopping)
          this.log.warn({ err: thrown, lane: this.lane.name }, 'Restarting a job lane.');
      }
      this.#runner = this.poolId = null;
      if (this.#isStopping) return;
      await sleep(RESTART_DELAY_MS);
    }
  }

  #createRunner(): Promise<Runner> {
    const { concurrency, prefetch, pollIntervalMs: pollInterval } = this.lane;
    const events = new EventEmitter() as WorkerEvents;
    events.on('pool:create', ({ workerPool }) => (this.poolId = workerPool.id));
    return run({
      pgPool: this.pool,
      events,
      noHandleSignals: true,
      logger: workerLogger(this.log),
      taskList: Object.fromEntries(
        this.tasks.map((task) => [task.job.name, toGraphileTask(task, this.log)]),
      ),
      parsedCronItems: parseCronItems(
        this.tasks.flatMap(({ job, schedule }) =>
          schedule
            ? [
                {
                  task: job.name,
                  match: schedule.cron,
                  options: {
                    backfillPeriod: schedule.catchUpMs ?? 0,
                    jobKey: job.name,
                    maxAttempts: job.maxAttempts,
                  },
                },
              ]
            : [],
        ),
      ),
      preset: {
        worker: {
          concurrentJobs: concurrency,
          pollInterval,
          // Any new job wakes every lane. Without this delay, a burst of jobs in one lane would
          // make the idle lanes query the database without pause.
          localQueue: {
            size: prefetch,
            refetchDelay: { durationMs: pollInterval / 5, maxAbortThreshold: Infinity },
          },
          completeJobBatchDelay: 20,
          failJobBatchDelay: 20,
        },
      },
    });
  }
}
