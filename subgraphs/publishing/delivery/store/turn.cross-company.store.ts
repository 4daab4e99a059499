import { Batcher, columnsOf, COMPANY, computed, Database, type RowOf, sql } from '#shared/database';
import { required } from '#shared/errors';
import { enqueueAll } from '#shared/jobs';
import { defineService } from '#shared/runtime';
import { ChannelEntity } from '../../channels/index.js';
import { lockPosts } from '../../posts/index.js';
import { DEFAULT_SETTINGS } from '../../settings/index.js';
import { DeliveryEntity } from '../delivery.entity.js';
import {
  type Claim,
  claimDeliveries,
  type ClaimRequest,
  RENEWED_LEASE,
  SETTINGS_COLUMNS,
} from './claim.cross-company.store.js';
import {
  type DeliveryIdentity,
  RELEASING,
  reportEnds,
  type StateWrite,
  updatePostStatuses,
  type WriteKind,
  writeStates,
  type Written,
} from './state.cross-company.store.js';

// What a worker reads and writes during its turn. Each write reaches a row only by its lease token.

/** Keeps the lease. It leaves `next_attempt_at` alone, because a cancel may just have set that. */
export const SAVING: WriteKind = {
  ...RELEASING,
  status: sql`delivery.status`,
  nextAttemptAt: sql`next_attempt_at`,
  lease: RENEWED_LEASE,
};

/** The last check before a call, made by the database in the very statement that stores the intent. */
const MAY_SEND = sql`not is_cancel_requested and due_at <= now()
  and exists (
    select from publishing.channel left join publishing.settings using (company_id)
    where channel.id = delivery.channel_id and channel.status = 'ACTIVE' and paused_at is null
      and now() <= due_at + make_interval(mins => coalesce(max_lateness_minutes, ${DEFAULT_SETTINGS.maxLatenessMinutes})))`;

function storeIntents(
  db: Database,
  writes: StateWrite[],
  { mayWaitForLocks }: { mayWaitForLocks: boolean },
): Promise<(Written | null)[]> {
  // A cancel locks several deliveries too. A batch that waited for one of them could deadlock with it.
  const isFree = sql`and delivery.id = any(array(
    select id from publishing.delivery where id = any(${writes.map(({ id }) => id)}) for no key update skip locked))`;
  return writeStates(db, writes, {
    ...SAVING,
    status: sql`given.status`,
    settlesAt: sql`now() + given.settling_ms * interval '1 millisecond'`,
    condition: sql`${MAY_SEND} ${mayWaitForLocks ? sql`` : isFree}`,
  });
}

/** Records the ends, with their posts' statuses, their dead letters and their events, in one transaction. */
function storeEnds(
  db: Database,
  ends: (StateWrite & DeliveryIdentity)[],
  { mayWaitForLocks }: { mayWaitForLocks: boolean },
): Promise<(Written | null)[]> {
  return db.atomically(async (tx) => {
    const locked = await lockPosts(
      tx,
      ends.map(({ postId }) => postId),
      { mayWait: mayWaitForLocks },
    );
    const free = ends.filter(({ postId }) => locked.has(postId));
    const rows = await writeStates(tx, free);
    const written = new Map(free.map((end, index) => [end, rows[index] ?? null]));
    const ended = [...written].flatMap(([end, row]) => (row ? { ...end, ...row } : []));
    await updatePostStatuses(
      tx,
      ended.map(({ postId }) => postId),
    );
    await enqueueAll(tx, await reportEnds(tx, ended));
    return ends.map((end) => written.get(end) ?? null);
  });
}

/** The three writes that every delivery makes. In a burst, their round trips are most of its cost. */
export const deliveryBatchesService = defineService('delivery batches', ({ connections, log }) => {
  const db = new Database(connections, { requestId: 'deliveries', companyId: null });
  return {
    claims: new Batcher<ClaimRequest, Claim>(
      (requests, how) => claimDeliveries(db, requests, how),
      log,
    ),
    intents: new Batcher<StateWrite, Written>((writes, how) => storeIntents(db, writes, how), log),
    ends: new Batcher<StateWrite & DeliveryIdentity, Written>(
      (ends, how) => storeEnds(db, ends, how),
      log,
    ),
  };
});

const CONDITIONS = sql`${columnsOf(DeliveryEntity, ['isCancelRequested'])}, ${SETTINGS_COLUMNS},
  ${computed<{ channelStatus: ChannelEntity['status']; readAt: Date }>({ channelStatus: sql`channel.status`, readAt: sql`now()` })}`;

export type StoredConditions = RowOf<typeof CONDITIONS>;

/** Null if the lease has been lost. */
export function readConditions(
  db: Database,
  { id, leaseToken }: Pick<Claim, 'id' | 'leaseToken'>,
): Promise<StoredConditions | null> {
  return db.acrossCompanies.row(sql`
    select ${CONDITIONS} from publishing.delivery
    join publishing.channel on channel.id = delivery.channel_id
    left join publishing.settings on settings.company_id = delivery.company_id
    where delivery.id = ${id} and lease_token = ${leaseToken}`);
}

/** Keeps a resume, or a change of the settings, waiting until this transaction ends. */
export async function lockSettings(tx: Database): Promise<void> {
  await tx.execute(sql`select from publishing.settings where company_id = ${COMPANY} for share`);
}

/** Does the same for a reconnect or a disconnect. */
export async function lockChannel(
  tx: Database,
  id: string,
): Promise<Pick<ChannelEntity, 'credentialsVersion'>> {
  const channel = await tx.row(sql`
    select ${columnsOf(ChannelEntity, ['credentialsVersion'])} from publishing.channel
    where company_id = ${COMPANY} and id = ${id} for share`);
  return required(channel, 'the channel of a delivery');
}

/** Gives up the lease. If a cancel has come since the worker last looked, the next turn is now. */
export function releasingUnless(wasCancelSeen: boolean): WriteKind {
  return {
    ...RELEASING,
    nextAttemptAt: sql`case when is_cancel_requested = ${wasCancelSeen} then ${RELEASING.nextAttemptAt} else now() end`,
  };
}

/** When a delivery that is early or leased can next be claimed. Null if it waits for no worker. */
export async function nextChanceOf(db: Database, id: string): Promise<Date | null> {
  const row = await db.row(sql`
    select ${computed<{ chance: Date }>({ chance: sql`greatest(next_attempt_at, lease_until, now() + interval '100 milliseconds')` })}
    from publishing.delivery
    where company_id = ${COMPANY} and id = ${id} and next_attempt_at is not null`);
  return row?.chance ?? null;
}
