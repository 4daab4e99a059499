import { TimeoutError } from '#shared/errors';

/** Stops waiting. The work itself goes on. */
export function withinDeadline<Value>(
  work: Promise<Value>,
  timeoutMs: number,
  message: string,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimeoutError(message)), timeoutMs);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
