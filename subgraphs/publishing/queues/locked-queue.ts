import { LockMode } from '@mikro-orm/core';
import { err, ok, type Result } from 'neverthrow';
import type { Platform } from '#shared/contracts';
import { COMPANY, type Database, newId, sql } from '#shared/database';
import { isId, NotFoundError } from '#shared/errors';
import { movePosts } from '../posts/index.js';
import { freeOccurrencesAfter, take } from './occurrences.js';
import { QueueEntity } from './queue.entity.js';
import { ITEM_ORDER, QUEUED_ITEMS } from './queue.queries.js';

export const MAX_QUEUE_ITEMS = 10_000;

export interface Item {
  id: string;
  postId: string;
  platform: Platform | null;
  occurrenceAt: Date | null;
}

/** A queue and its items in order, which nobody else can change until the transaction ends. */
export class LockedQueue {
  private constructor(
    private readonly tx: Database,
    readonly queue: QueueEntity,
    readonly items: readonly Item[],
  ) {}

  static async open(
    tx: Database,
    id: string,
    field = 'id',
  ): Promise<Result<LockedQueue, NotFoundError>> {
    const queue =
      isId(id) &&
      (await tx.em.findOne(QueueEntity, { id }, { lockMode: LockMode.PESSIMISTIC_WRITE }));
    if (!queue) return err(new NotFoundError('Queue', field));

    // The posts' locks keep a claim or an edit from crossing a move.
    const items = await tx.rows<Item>(sql`
      select item.id, item.post_id, item.platform, item.occurrence_at from ${QUEUED_ITEMS}
      where item.queue_id = ${id} order by ${ITEM_ORDER} for no key update of post`);
    await tx.execute(sql`
      delete from publishing.queue_item where company_id = ${COMPANY} and id in (
        select id from publishing.queue_item where company_id = ${COMPANY} and queue_id = ${id}
        except select unnest(${items.map((item) => item.id)}::uuid[]))`);
    return ok(new LockedQueue(tx, queue, items));
  }

  /** The earliest occurrences that no item has. None while the queue is paused. */
  freeOccurrences(count: number): Date[] {
    return this.queue.isActive ? this.#occurrences(count, this.items) : [];
  }

  /** Gives these items the earliest free occurrences, in this order. */
  placeInFreeOccurrences(items: readonly Item[]): Promise<void> {
    return this.#assign(items, this.freeOccurrences(items.length));
  }

  /** Places every item again, in this order. While paused, only as many get a time as had one. */
  async placeAll(order: readonly Item[] = this.items): Promise<void> {
    const count = order.filter(({ occurrenceAt }) => this.queue.isActive || occurrenceAt).length;
    await this.#assign(order, this.#occurrences(count, []));
  }

  /** Their posts stay, without a time. */
  async remove(items: readonly Item[]): Promise<void> {
    await movePosts(
      this.tx,
      items.map(({ postId }) => ({ postId, to: null })),
      this.queue.timeZone,
    );
    await this.tx.execute(sql`
      delete from publishing.queue_item where company_id = ${COMPANY} and id = any(${items.map(({ id }) => id)})`);
  }

  #occurrences(count: number, placed: readonly Item[]): Date[] {
    const taken = new Set(placed.flatMap(({ occurrenceAt }) => occurrenceAt?.getTime() ?? []));
    return take(freeOccurrencesAfter(this.queue, new Date(), taken), count);
  }

  /** Items beyond the last occurrence wait without a time, in this order. */
  async #assign(items: readonly Item[], occurrences: Date[]): Promise<void> {
    const moves = items.map(({ postId }, index) => ({ postId, to: occurrences[index] ?? null }));
    // Below every sequence that the table gives out, so that later items queue up behind.
    await this.tx.execute(sql`
      update publishing.queue_item set occurrence_at = move.time, sequence = move.rank - ${moves.length} - 1
      from unnest(${moves.map(({ postId }) => postId)}::uuid[], ${moves.map(({ to }) => to)}::timestamptz[])
        with ordinality as move (post_id, time, rank)
      where company_id = ${COMPANY} and queue_item.post_id = move.post_id`);
    await movePosts(this.tx, moves, this.queue.timeZone);
  }
}

/** Enough for an item without an occurrence. A queue is always locked before the allowance. */
export async function holdQueue(tx: Database, id: string): Promise<void> {
  await tx.execute(
    sql`select from publishing.queue where company_id = ${COMPANY} and id = ${id} for key share`,
  );
}

/** Null if the queue is gone. With an occurrence, the queue must be locked. */
export async function insertItem(
  tx: Database,
  queueId: string,
  item: Omit<Item, 'id'>,
): Promise<string | null> {
  const row = await tx.row<{ id: string }>(sql`
    insert into publishing.queue_item (id, company_id, queue_id, post_id, platform, occurrence_at)
    select ${newId()}, ${COMPANY}, id, ${item.postId}, ${item.platform}, ${item.occurrenceAt}
    from publishing.queue where company_id = ${COMPANY} and id = ${queueId} for key share
    returning id`);
  return row?.id ?? null;
}

/** Locks the queue of an item, and finds the item in it. */
export async function lockQueueOfItem(
  tx: Database,
  id: string,
): Promise<Result<[LockedQueue, Item], NotFoundError>> {
  const row =
    isId(id) &&
    (await tx.row<{ queueId: string }>(
      sql`select queue_id from publishing.queue_item where company_id = ${COMPANY} and id = ${id}`,
    ));
  const locked = row && (await LockedQueue.open(tx, row.queueId)).unwrapOr(null);
  const item = locked && locked.items.find((found) => found.id === id.toLowerCase());
  return locked && item ? ok([locked, item]) : err(new NotFoundError('QueueItem'));
}
