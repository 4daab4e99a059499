import { TimeoutError } from '#shared/errors';

/** Rejects with a TimeoutError after the deadline. The work itself is not stopped. */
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
