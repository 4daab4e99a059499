import { COMPANY, type Database, jsonb, persistently, type Sql, sql } from '#shared/database';
import { ConflictError } from '#shared/errors';
import { enqueueAll } from '#shared/jobs';
import type { PublishingContext } from '../../services.js';
import { deliveryRequest } from '../delivery-schedule.js';
import type { Next, Progress } from '../delivery-state.js';
import { announceEnd, type EndedDelivery, lockPostOfDelivery } from '../end-delivery.js';
import type { Claim } from './claim.js';
import { LEASE_RENEWAL_MS, LEASE_SECONDS } from './timing.js';

/** Retries give way to first attempts, which can still be on time. */
const RETRY_PRIORITY = 5;

/** Another worker has the delivery, or its post was changed. Thrown, to stop the attempt at once. */
export class LeaseLost extends ConflictError {
  constructor() {
    super('LEASE_LOST', 'The lease on this delivery has passed to another.');
  }
}

/** Every write that a worker makes to a claimed delivery. Each checks that the lease is still its own. */
export class Lease {
  readonly #isMine: Sql;
  readonly #renewal: NodeJS.Timeout;

  constructor(
    private readonly context: PublishingContext,
    private readonly claim: Claim,
  ) {
    this.#isMine = sql`company_id = ${COMPANY} and id = ${claim.id} and lease_token = ${claim.leaseToken}`;
    this.#renewal = setInterval(() => {
      this.#write(context.db, RENEWED).catch((thrown: unknown) => {
        context.log.warn({ err: thrown, deliveryId: claim.id }, 'Could not renew a lease.');
      });
    }, LEASE_RENEWAL_MS);
  }

  stopRenewing(): void {
    clearInterval(this.#renewal);
  }

  /** In the given transaction, or else on its own and outlasting a short outage. */
  async save(progress: Progress, tx?: Database): Promise<void> {
    const { db, log } = this.context;
    await (tx
      ? this.#write(tx, columnsOf(progress))
      : persistently(log, () => this.#write(db, columnsOf(progress))));
  }

  /** Says that a call is about to be made, unless the company has paused since the claim. */
  async commitIntent(
    progress: Progress,
    settlingMs: number,
  ): Promise<Pick<Progress, 'firstIntentAt' | 'doubtUntil'> | null> {
    return this.context.db.row(sql`
      update publishing.delivery
      set steps = ${jsonb(progress.steps)}, attempts = ${jsonb(progress.attempts)},
        first_intent_at = coalesce(${progress.firstIntentAt}, now()),
        doubt_until = now() + make_interval(secs => ${settlingMs / 1000}), doubt_source = 'CALL',
        failed_look_ups = 0, wait_reason = null, ${RENEWED}
      where ${this.#isMine}
        and not exists (select from publishing.settings where company_id = ${COMPANY} and paused_at is not null)
      returning first_intent_at, doubt_until`);
  }

  /** Records where the attempt has left the delivery, with its next job or its events, in one transaction. */
  release(progress: Progress, next: Next): Promise<void> {
    const { db, log } = this.context;
    const { id, postId, channel } = this.claim;
    const released = sql`${columnsOf(progress)}, lease_token = null, lease_until = null`;
    this.stopRenewing();

    return persistently(log, () =>
      db.atomically(async (tx) => {
        if (next.kind === 'wait') {
          const status = progress.doubtUntil ? 'SENDING' : 'PENDING';
          await this.#write(
            tx,
            sql`${released}, status = ${status}, wait_reason = ${next.reason}, next_attempt_at = ${next.until}`,
          );
          await enqueueAll(tx, [deliveryRequest(id, next.until, RETRY_PRIORITY)]);
          return;
        }
        await lockPostOfDelivery(tx, postId);
        const note =
          next.status === 'PUBLISHED'
            ? sql`warning = ${jsonb(next.warning)}`
            : sql`failure = ${jsonb(next.failure)}`;
        const ended = await this.#write(
          tx,
          sql`${released}, status = ${next.status}, wait_reason = null, next_attempt_at = null, ${note}`,
        );
        await announceEnd(
          tx,
          { ...ended, id, postId, channelId: channel.id, platform: channel.platform },
          next,
        );
      }),
    );
  }

  async #write(db: Database, changes: Sql): Promise<Written> {
    const row = await db.row<Written>(sql`
      update publishing.delivery set ${changes} where ${this.#isMine}
      returning external_id, url, published_at`);
    if (!row) throw new LeaseLost();
    return row;
  }
}

type Written = Pick<EndedDelivery, 'externalId' | 'url' | 'publishedAt'>;

const RENEWED = sql`lease_until = now() + make_interval(secs => ${LEASE_SECONDS})`;

function columnsOf(progress: Progress): Sql {
  const [first] = progress.steps;
  return sql`
    steps = ${jsonb(progress.steps)}, attempts = ${jsonb(progress.attempts)},
    retries = ${progress.retries}, failed_look_ups = ${progress.failedLookUps},
    first_intent_at = ${progress.firstIntentAt}, doubt_until = ${progress.doubtUntil},
    doubt_source = ${progress.doubtSource}, verdict = ${jsonb(progress.verdict)},
    external_id = ${first?.post?.externalId ?? null}, url = coalesce(${first?.post?.url ?? null}, url),
    published_at = case when ${first?.isDone ?? false} then coalesce(published_at, now()) end`;
}
