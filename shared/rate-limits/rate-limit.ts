import type { Redis } from 'ioredis';
import { err, ok, type Result } from 'neverthrow';
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import { RateLimitError } from '#shared/errors';

export interface RateLimitRule {
  /** The name must be unique in the installation, because it names the counters in Redis. */
  name: string;
  /** How many times a key may be counted in one window. */
  limit: number;
  windowSeconds: number;
  /** The first sentence of the error's message. A second sentence says when to try again. */
  message: string;
}

export interface Quota {
  remaining: number;
  resetsInMs: number;
  error: RateLimitError | null;
}

/**
 * Counts uses by key in fixed windows. With Redis, all processes share the counts. Without it, each
 * process counts for itself.
 */
export class RateLimit {
  readonly #counters: RateLimiterMemory | RateLimiterRedis;

  constructor(
    redis: Redis | null,
    private readonly rule: RateLimitRule,
  ) {
    const options = {
      keyPrefix: `crier:limit:${rule.name}`,
      points: rule.limit,
      duration: rule.windowSeconds,
    };
    const inMemory = new RateLimiterMemory(options);
    this.#counters = redis
      ? new RateLimiterRedis({
          ...options,
          storeClient: redis,
          rejectIfRedisNotReady: true,
          insuranceLimiter: inMemory,
        })
      : inMemory;
  }

  /** Counts one use, whether or not it is allowed. */
  async take(key: string): Promise<Result<void, RateLimitError>> {
    const { error } = await this.count(key);
    return error ? err(error) : ok();
  }

  /** Counts one use as `take` does, and also says how many are left. */
  async count(key: string): Promise<Quota> {
    // The library's `consume` counts in the same way, but it rejects with a value that is not an
    // error.
    const { consumedPoints, msBeforeNext } = await this.#counters.penalty(key);
    const left = this.rule.limit - consumedPoints;
    return {
      remaining: Math.max(0, left),
      resetsInMs: msBeforeNext,
      error: left < 0 ? new RateLimitError(this.rule.message, msBeforeNext) : null,
    };
  }

  /** Undoes one `take`. */
  async refund(key: string): Promise<void> {
    await this.#counters.reward(key);
  }

  async reset(key: string): Promise<void> {
    await this.#counters.delete(key);
  }
}
