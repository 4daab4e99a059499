import { setTimeout as sleep } from 'node:timers/promises';
import { err, ok } from 'neverthrow';
import { databaseNow, retryDuringOutage } from '#shared/database';
import { required } from '#shared/errors';
import type { Context } from '#shared/runtime';
import {
  ADDRESS_NOT_ALLOWED,
  type Credentials,
  fault,
  type PlatformResult,
} from '../../platforms/index.js';
import { ChannelEntity } from '../channel.entity.js';
import { type CallableChannel, readCallableChannel } from '../channel.queries.js';
import { sealCredentials } from './credentials.js';
import { expireChannel } from './expire-channel.js';

const LEASE_MARGIN_MS = 10_000;
const WAIT_STEP_MS = 200;
const MAX_WAIT_STEPS = 10;
const LOST_ANSWER =
  'An earlier refresh got no answer, and may have used up the refresh token, which works only once.';

interface Refresh {
  askPlatform: () => PlatformResult<Credentials>;
  /** Whether the platform's refusal expires the channel. If not, it is an ordinary fault. */
  mayExpire: boolean;
}

/**
 * Refreshes a channel's token once, however many processes want to. Returns the channel as it is
 * afterwards: it has a newer token, or it is no longer active.
 *
 * Many platforms accept a refresh token only once. If two workers sent the same one, the platform
 * would refuse the second, and that worker would expire a healthy channel. A row lock could prevent
 * this, but it would hold a database connection for as long as the platform takes to answer. So a
 * process takes a lease: one update sets `refreshLeaseUntil`, and succeeds only if no other lease
 * is running. The lease lasts longer than the call's deadline, so it does not end during the call.
 * It does end by itself, so a process that crashes cannot block the channel for ever. It uses the
 * database's clock, because the clocks of two machines may differ.
 *
 * Every write here also names the `credentialsVersion` that the caller has seen. A caller that
 * comes late with an old token therefore gets no lease, and simply reads the new token. If an admin
 * reconnects or disconnects the channel during the call, the platform's answer cannot overwrite
 * that.
 *
 * A process that gets no lease watches the row for two seconds. After that it returns a `not-ready`
 * fault, so that its job can come back later and does not keep a worker busy.
 */
export async function refreshToken(
  context: Context,
  seen: CallableChannel,
  refresh: Refresh,
): PlatformResult<CallableChannel> {
  for (let step = 0; step < MAX_WAIT_STEPS; step++) {
    const followsLostAnswer = await hasUnansweredRefresh(context, seen);
    if (await takeLease(context, seen)) {
      const refreshed = await refreshUnderLease(context, seen, { ...refresh, followsLostAnswer });
      if (refreshed.isErr()) return err(refreshed.error);
    }
    const current = required(await readCallableChannel(context.db, seen.id), 'the channel');
    if (current.status !== 'ACTIVE' || current.credentialsVersion !== seen.credentialsVersion)
      return ok(current);
    await sleep(WAIT_STEP_MS);
  }
  const soon = context.db.clock.after(WAIT_STEP_MS * MAX_WAIT_STEPS);
  return err(fault('not-ready', 'TOKEN_REFRESHING', 'The token is being refreshed.', soon));
}

/** A lease is cleared when its refresh gets an answer. One that has run out never got one. */
async function hasUnansweredRefresh({ db }: Context, { id }: CallableChannel): Promise<boolean> {
  return (await db.em.count(ChannelEntity, { id, refreshLeaseUntil: { $lt: databaseNow() } })) > 0;
}

async function takeLease({ db, runtime }: Context, seen: CallableChannel): Promise<boolean> {
  const seconds = (runtime.settings.CRIER_PLATFORM_TIMEOUT_MS + LEASE_MARGIN_MS) / 1000;
  const taken = await db.em.nativeUpdate(
    ChannelEntity,
    {
      id: seen.id,
      status: 'ACTIVE',
      credentialsVersion: seen.credentialsVersion,
      $or: [{ refreshLeaseUntil: null }, { refreshLeaseUntil: { $lt: databaseNow() } }],
    },
    { refreshLeaseUntil: databaseNow({ plusSeconds: seconds }) },
  );
  return taken > 0;
}

async function refreshUnderLease(
  { db, runtime, log }: Context,
  seen: CallableChannel,
  { askPlatform, mayExpire, followsLostAnswer }: Refresh & { followsLostAnswer: boolean },
): PlatformResult<void> {
  const { id, credentialsVersion } = seen;
  const answer = await askPlatform();
  if (answer.isOk()) {
    // The old refresh token may no longer work, so this write must outlast a short outage.
    await retryDuringOutage(log, () =>
      db.em.nativeUpdate(
        ChannelEntity,
        { id, credentialsVersion },
        {
          sealedCredentials: sealCredentials(runtime.keyring, answer.value),
          tokenExpiresAt: answer.value.expiresAt,
          credentialsVersion: credentialsVersion + 1,
          refreshLeaseUntil: null,
        },
      ),
    );
    return ok();
  }

  const { error } = answer;
  // If Crier's own address rules stopped the call, the platform has refused nothing.
  const isRefused =
    error.kind === 'unauthorized' ||
    (error.kind === 'rejected' && error.code !== ADDRESS_NOT_ALLOWED);
  if (isRefused && mayExpire) {
    await expireChannel(
      db,
      seen,
      followsLostAnswer ? `${error.message} ${LOST_ANSWER}` : error.message,
    );
    return ok();
  }
  const refreshLeaseUntil = followsLostAnswer || error.kind === 'unknown' ? databaseNow() : null;
  await db.em.nativeUpdate(ChannelEntity, { id, credentialsVersion }, { refreshLeaseUntil });
  // An `unknown` fault would tell a delivery that its post may have gone out. A refresh never makes
  // a post, so the fault becomes `unavailable`.
  return err(error.kind === 'rate-limited' ? error : { ...error, kind: 'unavailable' });
}
