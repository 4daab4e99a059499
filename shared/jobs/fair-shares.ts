/** A host or company may hold at most four slots for each one that it leaves free. */
const MAX_HELD_PER_FREE = 4;
const MAX_WAIT_MS = 500;

interface Waiter {
  holders: string[];
  settle: (isAdmitted: boolean) => void;
}

/**
 * Shares a worker's slots, so that neither a slow host nor a busy company can fill them all.
 * One alone gets four fifths; the next gets four fifths of the rest, and so on.
 */
export class FairShares {
  readonly #held = new Map<string, number>();
  readonly #waiters = new Set<Waiter>();
  /** Holders that kept someone waiting in vain, and have given nothing back since. */
  readonly #stalled = new Set<string>();
  #free: number;

  constructor(slots: number) {
    this.#free = slots;
  }

  /** Runs the work in a slot of these holders. Null if none comes free shortly. */
  async run<Value>(holders: string[], work: () => Promise<Value>): Promise<Value | null> {
    if (!this.#take(holders) && !(await this.#wait(holders))) return null;
    try {
      return await work();
    } finally {
      this.#giveBack(holders);
    }
  }

  #overShare(holders: string[]): string[] {
    return holders.filter(
      (holder) => (this.#held.get(holder) ?? 0) >= this.#free * MAX_HELD_PER_FREE,
    );
  }

  #take(holders: string[]): boolean {
    if (this.#overShare(holders).length > 0) return false;
    for (const holder of holders) this.#held.set(holder, (this.#held.get(holder) ?? 0) + 1);
    this.#free -= 1;
    return true;
  }

  /** Behind a quick host a short wait costs less than putting the job back. */
  #wait(holders: string[]): Promise<boolean> {
    if (this.#overShare(holders).some((holder) => this.#stalled.has(holder)))
      return Promise.resolve(false);
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        for (const holder of this.#overShare(holders))
          if (this.#held.has(holder)) this.#stalled.add(holder);
        waiter.settle(false);
      }, MAX_WAIT_MS);
      const waiter: Waiter = {
        holders,
        settle: (isAdmitted) => {
          clearTimeout(timer);
          this.#waiters.delete(waiter);
          resolve(isAdmitted);
        },
      };
      this.#waiters.add(waiter);
    });
  }

  #giveBack(holders: string[]): void {
    for (const holder of holders) {
      const held = (this.#held.get(holder) ?? 1) - 1;
      if (held > 0) this.#held.set(holder, held);
      else this.#held.delete(holder);
      this.#stalled.delete(holder);
    }
    this.#free += 1;
    for (const waiter of this.#waiters) if (this.#take(waiter.holders)) waiter.settle(true);
  }
}
