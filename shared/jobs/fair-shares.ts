/**
 * A key gets another slot only while it holds fewer than this many times the number of free slots.
 * For example, with 10 slots free, a key that already holds 40 must wait.
 */
const MAX_HELD_PER_FREE = 4;
const MAX_WAIT_MS = 500;

interface Waiter {
  keys: string[];
  settle: (isAdmitted: boolean) => void;
}

/**
 * Shares a worker's slots, so that neither a slow host nor a busy company can fill them all.
 * A slot here is the worker's capacity to run one job. It is not a time in a queue's timetable.
 *
 * Each piece of work names the keys that it counts against, such as its host and its company.
 * Without a limit, the jobs for one slow host would soon occupy every slot, and all other work
 * would wait behind them. A fixed limit for each key would leave slots idle when only one key has
 * work. So the limit follows the number of free slots: a key that is alone can fill four fifths of
 * the slots, the next key four fifths of the rest, and so on.
 *
 * Work that is over its share waits briefly, because a quick host frees a slot sooner than the job
 * could be put back in the queue. But waiting also occupies the worker. So after one wait has timed
 * out, the key counts as stalled, and its further work is turned away at once until it releases a
 * slot.
 */
export class FairShares {
  readonly #held = new Map<string, number>();
  readonly #waiters = new Set<Waiter>();
  /** The keys for which a wait has timed out, and which have released no slot since. */
  readonly #stalled = new Set<string>();
  #free: number;

  constructor(slots: number) {
    this.#free = slots;
  }

  /** Runs the work in a slot that counts against these keys. Returns null if it gets none soon. */
  async run<Value>(keys: string[], work: () => Promise<Value>): Promise<Value | null> {
    if (!this.#take(keys) && !(await this.#wait(keys))) return null;
    try {
      return await work();
    } finally {
      this.#release(keys);
    }
  }

  #overShare(keys: string[]): string[] {
    return keys.filter((key) => (this.#held.get(key) ?? 0) >= this.#free * MAX_HELD_PER_FREE);
  }

  #take(keys: string[]): boolean {
    if (this.#overShare(keys).length > 0) return false;
    for (const key of keys) this.#held.set(key, (this.#held.get(key) ?? 0) + 1);
    this.#free -= 1;
    return true;
  }

  /** Resolves to whether the work got a slot. */
  #wait(keys: string[]): Promise<boolean> {
    if (this.#overShare(keys).some((key) => this.#stalled.has(key))) return Promise.resolve(false);
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        for (const key of this.#overShare(keys)) if (this.#held.has(key)) this.#stalled.add(key);
        waiter.settle(false);
      }, MAX_WAIT_MS);
      const waiter: Waiter = {
        keys,
        settle: (isAdmitted) => {
          clearTimeout(timer);
          this.#waiters.delete(waiter);
          resolve(isAdmitted);
        },
      };
      this.#waiters.add(waiter);
    });
  }

  #release(keys: string[]): void {
    for (const key of keys) {
      const held = (this.#held.get(key) ?? 1) - 1;
      if (held > 0) this.#held.set(key, held);
      else this.#held.delete(key);
      this.#stalled.delete(key);
    }
    this.#free += 1;
    for (const waiter of this.#waiters) if (this.#take(waiter.keys)) waiter.settle(true);
  }
}
