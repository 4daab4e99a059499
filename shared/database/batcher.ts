import type { Logger } from '#shared/logging';

const MAX_BATCH_SIZE = 200;

/**
 * Writes many callers' items at once, and gives each item's answer, or null for none. In company it
 * should wait for no lock: an item that it leaves without an answer is tried again alone.
 */
export type BatchWrite<Item, Answer> = (
  items: Item[],
  how: { isAlone: boolean },
) => Promise<(Answer | null)[]>;

interface Waiter<Item, Answer> {
  item: Item;
  resolve(answer: Answer | null | Promise<Answer | null>): void;
}

/**
 * Group commit. While one write is under way, the items that arrive gather for the next, so that
 * a burst costs a few round trips and an idle system waits for nothing.
 */
export class Batcher<Item, Answer> {
  readonly #waiting: Waiter<Item, Answer>[] = [];
  #isWriting = false;

  constructor(
    private readonly write: BatchWrite<Item, Answer>,
    private readonly log: Pick<Logger, 'warn'>,
  ) {}

  /** The write must be safe to repeat. */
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
      // Not awaited: one item's lock or failure is its own caller's concern.
      batch.forEach((waiter, index) =>
        waiter.resolve(answers[index] ?? this.#writeAlone(waiter.item)),
      );
    }
    this.#isWriting = false;
  }

  async #writeTogether(items: Item[]): Promise<(Answer | null)[]> {
    try {
      return await this.write(items, { isAlone: false });
    } catch (thrown) {
      this.log.warn(
        { err: thrown, count: items.length },
        'A batch failed. Trying its items one by one.',
      );
      return [];
    }
  }

  async #writeAlone(item: Item): Promise<Answer | null> {
    return (await this.write([item], { isAlone: true }))[0] ?? null;
  }
}
