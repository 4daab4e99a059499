import { ExponentialBackoff, handleWhen, retry } from 'cockatiel';
import { AppError, ServiceUnavailableError } from '#shared/errors';
import type { Logger } from '#shared/logging';

const policy = retry(
  handleWhen((thrown) => AppError.from(thrown) instanceof ServiceUnavailableError),
  { maxAttempts: 10, backoff: new ExponentialBackoff({ initialDelay: 200, maxDelay: 3000 }) },
);

/**
 * Retries a write while the database is away for a short time. Use it for facts that exist nowhere
 * else, such as another server's answer. The write must be safe to repeat.
 */
export function retryDuringOutage<Value>(log: Logger, write: () => Promise<Value>): Promise<Value> {
  return policy.execute(({ attempt }) => {
    if (attempt > 0) log.warn({ attempt }, 'Retrying a write, as the database is away.');
    return write();
  });
}
