import type { Task as GraphileTask } from 'graphile-worker';
import { newId } from '#shared/database';
import { AppError } from '#shared/errors';
import type { Logger } from '#shared/logging';
import { announceEventJob, type EmittedEvent } from './event.js';
import { envelopeSchema, type Job } from './job.js';

/** The request and company that a job was added for. */
export interface JobOrigin {
  requestId: string;
  companyId: string | null;
}

export interface Schedule {
  /** Five cron fields, in UTC. */
  cron: string;
  /** A run that was missed no longer ago than this, as when Crier was stopped, is started late. */
  catchUpMs?: number;
  /** If true, the job is also added whenever a worker starts. */
  runsAtStart?: boolean;
}

/** A job together with its handler. */
export interface Task {
  job: Job;
  schedule?: Schedule;
  run(origin: JobOrigin, data: unknown): Promise<void>;
}

export interface Listener {
  type: string;
  handle(origin: JobOrigin, emitted: EmittedEvent): Promise<void>;
}

/** Calls every listener of an event, even if one throws. A retry calls them all again. */
export function eventTask(listeners: Listener[]): Task {
  return {
    job: announceEventJob,
    async run(origin, data) {
      const emitted = announceEventJob.schema.parse(data);
      const outcomes = await Promise.allSettled(
        listeners
          .filter(({ type }) => type === emitted.type)
          .map((listener) => listener.handle(origin, emitted)),
      );
      const rejected = outcomes.find((outcome) => outcome.status === 'rejected');
      if (rejected) throw AppError.from(rejected.reason);
    },
  };
}

/** Wraps a task for graphile-worker. An error is logged here once, and rethrown for a retry. */
export function toGraphileTask(task: Task, log: Logger): GraphileTask {
  return (payload, { job: { attempts, max_attempts: maxAttempts } }) => {
    const { requestId = newId(), companyId, data } = envelopeSchema.parse(payload ?? {});
    return task.run({ requestId, companyId }, data).catch((thrown: unknown) => {
      const error = AppError.from(thrown);
      log.error(
        { err: error, requestId, companyId, job: task.job.name, attempts, maxAttempts },
        attempts < maxAttempts ? 'A job failed, and will be retried.' : 'A job failed for good.',
      );
      throw error;
    });
  };
}
