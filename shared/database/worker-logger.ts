import { Logger as WorkerLogger } from 'graphile-worker';
import type { Logger } from '#shared/logging';

/**
 * graphile-worker's tuning advice assumes that a job holds a connection while it runs. Crier's jobs
 * mostly wait for other servers, so the advice does not apply.
 */
const TUNING_ADVICE = /maxPoolSize|job batch size/;

/**
 * Logs graphile-worker's own warnings and errors. It leaves out those about failed jobs, because
 * `toGraphileTask` has already logged them.
 */
export function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level: string, message, meta) => {
    const isWarningOrError = level === 'error' || level === 'warning';
    if (isWarningOrError && meta?.failure !== true && !TUNING_ADVICE.test(message))
      log.warn(message);
  });
}
