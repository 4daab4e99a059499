import type { Database } from '#shared/database';
import type { OutboundResponse } from '#shared/http';
import { type Fault, platformTimeOf } from '../../platforms/index.js';

/** What the answers during one piece of work say about the platform's clock and allowance. */
export class PlatformAnswers {
  /** The headers of the latest answer. They are null if the platform never answered. */
  headers: OutboundResponse['headers'] | null = null;
  platformTime: Date | null = null;
  /** How far the platform's clock is ahead of the database's. Without a `Date` header it is 0. */
  #offsetMs = 0;

  constructor(private readonly clock: Pick<Database['clock'], 'now' | 'fromProcessTime'>) {}

  /**
   * The header is rounded down and was written a moment ago, so the offset can only come out too
   * small. That makes a wait a little longer, and never too short.
   */
  observe({ headers }: OutboundResponse): void {
    this.headers = headers;
    this.platformTime = platformTimeOf(headers);
    if (this.platformTime)
      this.#offsetMs = this.platformTime.getTime() - this.clock.now().getTime();
  }

  fromPlatformTime(time: Date): Date {
    return new Date(time.getTime() - this.#offsetMs);
  }

  /** Converts an adapter's `retryAt` to the database's time. */
  inDatabaseTime({ retryAt, retryClock, ...fault }: Fault): Fault {
    if (!retryAt || Number.isNaN(retryAt.getTime())) return fault;
    const converted =
      retryClock === 'platform'
        ? this.fromPlatformTime(retryAt)
        : this.clock.fromProcessTime(retryAt);
    return { ...fault, retryAt: converted };
  }
}
