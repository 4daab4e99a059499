import { type Database, databaseNow, retryDuringOutage } from '#shared/database';
import { ConflictError, required } from '#shared/errors';
import { enqueueAll } from '#shared/jobs';
import type { Context } from '#shared/runtime';
import { lockPosts } from '../../posts/index.js';
import { DeliveryEntity } from '../delivery.entity.js';
import { deliveryRequest } from '../delivery-schedule.js';
import type { Conditions } from '../protocol/events.js';
import { countDoneSteps, type DeliveryState } from '../protocol/state.js';
import { LEASE_RENEWAL_MS, LEASE_SECONDS } from '../protocol/timing.js';
import type { Claim } from '../store/claim.cross-company.store.js';
import {
  type DeliveryIdentity,
  updatePostStatuses,
  warningRequest,
  type WriteKind,
  writeStates,
  type Written,
} from '../store/state.cross-company.store.js';
import {
  deliveryBatchesService,
  lockChannel,
  lockSettings,
  readConditions,
  releasingUnless,
  SAVING,
  type StoredConditions,
} from '../store/turn.cross-company.store.js';
import { requestNextTurn } from './next-turn.js';

/** Retries give way to first attempts, which can still be on time. */
const RETRY_PRIORITY = 5;

/** Another worker has the delivery, or its post was changed. It is thrown, to stop the turn at once. */
export class LeaseLost extends ConflictError {
  constructor() {
    super('LEASE_LOST', 'The lease on this delivery has passed to another.');
  }
}

/** A worker's hold on one delivery. Each write checks that the lease is still this worker's. */
export class Lease {
  readonly #renewal: NodeJS.Timeout;
  readonly #key: Pick<Claim, 'id' | 'leaseToken'>;

  constructor(
    private readonly context: Context,
    private readonly claim: Claim,
  ) {
    this.#key = { id: claim.id, leaseToken: claim.leaseToken };
    this.#renewal = setInterval(() => {
      this.#endIn(LEASE_SECONDS).catch((thrown: unknown) => {
        context.log.warn({ err: thrown, deliveryId: claim.id }, 'Could not renew a lease.');
      });
    }, LEASE_RENEWAL_MS);
  }

  stopRenewing(): void {
    clearInterval(this.#renewal);
  }

  async save(state: DeliveryState): Promise<void> {
    const { db, log } = this.context;
    await retryDuringOutage(log, () =>
      this.#startsPost(state)
        ? db.atomically((tx) => this.#write(tx, state, SAVING))
        : this.#write(db, state, SAVING),
    );
  }

  /** Gives the settling time, or the new conditions if they forbid the send. */
  async storeIntent(
    state: DeliveryState,
    settlingMs: number,
  ): Promise<{ settlesAt: number } | StoredConditions> {
    const written = await this.context
      .use(deliveryBatchesService)
      .intents.add({ ...this.#key, state, settlingMs });
    if (written) return { settlesAt: required(written.settlesAt, 'a settling time').getTime() };
    return this.#readConditions(this.context.db);
  }

  /** `seen` is what the protocol decided by. If that has changed since, the next turn is now. */
  release(state: DeliveryState, seen: Conditions, { warns }: { warns: boolean }): Promise<void> {
    this.stopRenewing();
    const { db, log } = this.context;
    return retryDuringOutage(log, () =>
      db.atomically(async (tx) => {
        const isWoken = await this.#isWaitOver(tx, state, seen);
        const next = isWoken ? { ...state, nextAttemptAt: seen.now } : state;
        const { id, nextAttemptAt } = await this.#write(
          tx,
          next,
          releasingUnless(seen.isCancelRequested),
        );
        const priority = state.waitReason === null ? 0 : RETRY_PRIORITY;
        await enqueueAll(tx, [
          ...(nextAttemptAt ? [deliveryRequest(id, nextAttemptAt, priority)] : []),
          ...(warns ? [warningRequest(this.#identity(), state)] : []),
        ]);
      }),
    );
  }

  async finish(state: DeliveryState): Promise<void> {
    this.stopRenewing();
    const { ends } = this.context.use(deliveryBatchesService);
    const end = { ...this.#identity(), ...this.#key, state };
    if (!(await retryDuringOutage(this.context.log, () => ends.add(end)))) throw new LeaseLost();
  }

  /** Lets the lease run out soon, as if the worker had died. The next claim counts the broken turn. */
  async abandon(delayMs: number): Promise<void> {
    this.stopRenewing();
    await this.#endIn(delayMs / 1000);
    await requestNextTurn(this.context.db, this.claim.id, RETRY_PRIORITY);
  }

  async #endIn(seconds: number): Promise<void> {
    await this.context.db.em.nativeUpdate(DeliveryEntity, this.#key, {
      leaseUntil: databaseNow({ plusSeconds: seconds }),
    });
  }

  /**
   * Whether a person has ended this wait during the turn. A resume or a reconnect cannot wake a wait
   * that is not committed yet. The locks make it wait for this transaction, or this one wait for it.
   */
  async #isWaitOver(
    tx: Database,
    { waitReason }: DeliveryState,
    seen: Conditions,
  ): Promise<boolean> {
    const { id, credentialsVersion } = this.claim.channel;
    // A reconnect clears the rate limits. A refresh raises the version too, and costs one idle turn.
    if (waitReason === 'RATE_LIMIT')
      return (await lockChannel(tx, id)).credentialsVersion !== credentialsVersion;
    if (waitReason !== 'PAUSED' && waitReason !== 'CHANNEL_EXPIRED') return false;

    await lockSettings(tx);
    await lockChannel(tx, id);
    const { isPaused, channelStatus, maxLatenessMinutes } = await this.#readConditions(tx);
    const isBlocked = waitReason === 'PAUSED' ? isPaused : channelStatus === 'EXPIRED';
    return !isBlocked || maxLatenessMinutes !== seen.maxLatenessMinutes;
  }

  async #readConditions(db: Database): Promise<StoredConditions> {
    const conditions = await readConditions(db, this.#key);
    if (!conditions) throw new LeaseLost();
    return conditions;
  }

  /** After a restore, a step can be found live while its post is still open to edits. */
  #startsPost(state: DeliveryState): boolean {
    return !this.claim.isPostStarted && countDoneSteps(state) > 0;
  }

  async #write(db: Database, state: DeliveryState, kind: WriteKind): Promise<Written> {
    const postIds = this.#startsPost(state) ? [this.claim.postId] : [];
    if (postIds.length > 0) await lockPosts(db, postIds, { mayWait: true });
    const [written] = await writeStates(db, [{ ...this.#key, state }], kind);
    if (!written) throw new LeaseLost();
    await updatePostStatuses(db, postIds);
    return written;
  }

  #identity(): DeliveryIdentity {
    const { companyId, requestId } = this.context.db;
    const { id, postId, channel } = this.claim;
    return { id, companyId, requestId, postId, channelId: channel.id, platform: channel.platform };
  }
}
