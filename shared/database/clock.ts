import type pg from 'pg';
import type { Logger } from '#shared/logging';

const MEASURE_INTERVAL_MS = 30_000;
const WARN_ABOVE_MS = 2000;

/**
 * The database's time, as this process can tell it without a query.
 *
 * All of Crier's processes share one database, so its clock is the one that they can agree on.
 * Use this for any time that is stored, or compared with a stored one. It is the process's own
 * clock plus an offset, which is measured at the start and then twice a minute.
 */
export class DatabaseClock {
  #offsetMs = 0;
  #warnedOffsetMs = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly pool: Pick<pg.Pool, 'query'>,
    private readonly log: Pick<Logger, 'warn'>,
  ) {}

  /** How far the database's clock is ahead of this process's. */
  get offsetMs(): number {
    return this.#offsetMs;
  }

  now(): Date {
    return new Date(Date.now() + this.#offsetMs);
  }

  after(milliseconds: number): Date {
    return new Date(this.now().getTime() + milliseconds);
  }

  /** Converts a time that was worked out from `Date.now()`. */
  fromProcessTime(time: Date): Date {
    return new Date(time.getTime() + this.#offsetMs);
  }

  async start(): Promise<void> {
    await this.measure();
    this.#timer = setInterval(() => {
      this.measure().catch((thrown: unknown) => {
        this.log.warn({ err: thrown }, "Could not read the database's clock.");
      });
    }, MEASURE_INTERVAL_MS).unref();
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  /**
   * The database read its clock at some moment during the query, so a measurement gives a range.
   * The offset moves only as far as that range demands. A slow query therefore changes nothing.
   */
  async measure(): Promise<void> {
    const askedAt = Date.now();
    const { rows } = await this.pool.query<{ ms: number }>(
      'select floor(extract(epoch from clock_timestamp()) * 1000)::float8 as ms',
    );
    const databaseTime = rows[0]?.ms ?? askedAt;
    this.#offsetMs = Math.min(
      Math.max(this.#offsetMs, databaseTime - Date.now()),
      databaseTime - askedAt,
    );

    if (Math.abs(this.#offsetMs - this.#warnedOffsetMs) <= WARN_ABOVE_MS) return;
    this.#warnedOffsetMs = this.#offsetMs;
    if (Math.abs(this.#offsetMs) <= WARN_ABOVE_MS) return;
    const distance = `${Math.round(Math.abs(this.#offsetMs) / 1000)} s ${this.#offsetMs > 0 ? 'behind' : 'ahead of'}`;
    this.log.warn(
      { offsetMs: this.#offsetMs },
      `This machine's clock is ${distance} the database's. Crier goes by the database's. Set both with NTP.`,
    );
  }
}
