import { Logger as WorkerLogger } from 'graphile-worker';
import type { Logger } from '#shared/logging';

/** Its advice assumes jobs that hold a connection while they run. Crier's mostly wait on others. */
const TUNING_ADVICE = /maxPoolSize|job batch size/;

/** Passes on graphile-worker's own troubles. Jobs are left out: their boundary logs them. */
export function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level: string, message, meta) => {
    const isTrouble = level === 'error' || level === 'warning';
    if (isTrouble && meta?.failure !== true && !TUNING_ADVICE.test(message)) log.warn(message);
  });
}
