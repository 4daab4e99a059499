import type { Logger } from '#shared/logging';

const MAX_BATCH_SIZE = 200;

/**
 * Writes the items of many callers at once. It returns an answer for each item, in the same order,
 * or null where it has none.
 *
 * While `mayWaitForLocks` is false, the write should skip any row that is locked and return null for it.
 * The batcher then writes that item again with `mayWaitForLocks` true, and that write may wait for the
 * lock.
 */
export type BatchWrite<Item, Answer> = (
  items: Item[],
  how: { mayWaitForLocks: boolean },
) => Promise<(Answer | null)[]>;

interface Waiter<Item, Answer> {
  item: Item;
  resolve(answer: Answer | null | Promise<Answer | null>): void;
}

/**
 * Combines many small writes into a few statements, which databases call group commit.
 *
 * Only one batch is written at a time, and the items that arrive meanwhile form the next batch. So
 * a burst costs a few round trips, and no timer delays an item when the system is idle. The risk is
 * that the items of a batch share their fate: one locked row would make all the callers wait, and
 * one bad item would fail them all. To prevent that, a batch skips locked rows, and each item that
 * gets no answer is written again by itself. If the whole batch throws, all its items are. These
 * single writes run beside the next batch, so a wait or an error reaches only the caller whose item
 * caused it.
 */
export class Batcher<Item, Answer> {
  readonly #waiting: Waiter<Item, Answer>[] = [];
  #isWriting = false;

  constructor(
    private readonly write: BatchWrite<Item, Answer>,
    private readonly log: Pick<Logger, 'warn'>,
  ) {}

  /** The item may be written twice, so its write must be safe to repeat. */
  add(item: Item): Promise<Answer | null> {
    return new Promise((resolve) => {
      this.#waiting.push({ item, resolve });
      if (this.#isWriting) return;
      this.#isWriting = true;
      setImmediate(() => void this.#drain());
    });
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      const batch = this.#waiting.splice(0, MAX_BATCH_SIZE);
      const answers = await this.#writeTogether(batch.map(({ item }) => item));
      // The single writes are not awaited here, so that they cannot hold up the next batch.
      batch.forEach((waiter, index) =>
        waiter.resolve(answers[index] ?? this.#writeAlone(waiter.item)),
      );
    }
    this.#isWriting = false;
  }

  async #writeTogether(items: Item[]): Promise<(Answer | null)[]> {
    try {
      return await this.write(items, { mayWaitForLocks: false });
    } catch (thrown) {
      this.log.warn(
        { err: thrown, count: items.length },
        'A batch failed. Trying its items one by one.',
      );
      return [];
    }
  }

  async #writeAlone(item: Item): Promise<Answer | null> {
    return (await this.write([item], { mayWaitForLocks: true }))[0] ?? null;
  }
}
