import { Logger as WorkerLogger } from 'graphile-worker';
import type { Logger } from '#shared/logging';

/** Passes on graphile-worker's own troubles. Jobs are left out: their boundary logs them. */
export function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level: string, message, meta) => {
    const isTrouble = level === 'error' || level === 'warning';
    if (isTrouble && meta?.failure !== true) log.warn(message);
  });
}
