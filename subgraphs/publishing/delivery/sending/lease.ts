import { COMPANY, type Database, retryDuringOutage, type Sql, sql } from '#shared/database';
import { ConflictError } from '#shared/errors';
import { enqueueAll } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { deliveryRequest } from '../delivery-schedule.js';
import type { End, Next, Progress } from '../delivery-state.js';
import type { Claim } from './claim.cross-company.js';
import { deliveryBatchesService } from './delivery-batches.js';
import { type Intent, type Leased, RENEWED, writeProgress } from './leased-writes.cross-company.js';
import { LEASE_RENEWAL_MS } from './timing.js';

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
  readonly #renewal: NodeJS.Timeout;

  constructor(
    private readonly context: Context,
    private readonly claim: Claim,
  ) {
    this.#renewal = setInterval(() => {
      this.#renew().catch((thrown: unknown) => {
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
      ? this.#write(tx, progress, RENEWED)
      : retryDuringOutage(log, () => this.#write(db, progress, RENEWED)));
  }

  /** Says that a call is about to be made. Null if the company has paused, or the lease is lost. */
  commitIntent(progress: Progress, settlingMs: number): Promise<Intent | null> {
    return this.context.use(deliveryBatchesService).intents.add({
      ...this.#leased(progress),
      settlingMs,
    });
  }

  /** Records where the attempt has left the delivery, with its next job or its events, in one transaction. */
  release(progress: Progress, next: Next): Promise<void> {
    this.stopRenewing();
    return retryDuringOutage(this.context.log, () =>
      next.kind === 'wait' ? this.#putOff(progress, next) : this.#end(progress, next),
    );
  }

  #putOff(progress: Progress, { reason, until }: Exclude<Next, End>): Promise<void> {
    return this.context.db.atomically(async (tx) => {
      const status = progress.doubtUntil ? 'SENDING' : 'PENDING';
      await this.#write(
        tx,
        progress,
        sql`status = ${status}, wait_reason = ${reason}, next_attempt_at = ${until}, lease_token = null, lease_until = null`,
      );
      await enqueueAll(tx, [deliveryRequest(this.claim.id, until, RETRY_PRIORITY)]);
    });
  }

  async #end(progress: Progress, end: End): Promise<void> {
    const { db } = this.context;
    const { postId, channel } = this.claim;
    const { companyId, requestId } = db;
    const ending = {
      ...this.#leased(progress),
      companyId,
      requestId,
      postId,
      channelId: channel.id,
      platform: channel.platform,
      end,
    };
    if (!(await this.context.use(deliveryBatchesService).ends.add(ending))) throw new LeaseLost();
  }

  async #write(db: Database, progress: Progress, changes: Sql): Promise<void> {
    if ((await writeProgress(db, [this.#leased(progress)], changes)).length === 0)
      throw new LeaseLost();
  }

  async #renew(): Promise<void> {
    const { id, leaseToken } = this.claim;
    const renewed = await this.context.db.execute(sql`
      update publishing.delivery set ${RENEWED} where company_id = ${COMPANY} and id = ${id} and lease_token = ${leaseToken}`);
    if (renewed === 0) throw new LeaseLost();
  }

  #leased(progress: Progress): Leased {
    return { id: this.claim.id, leaseToken: this.claim.leaseToken, progress };
  }
}
