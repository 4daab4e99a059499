import { setTimeout as sleep } from 'node:timers/promises';
import { err, ok } from 'neverthrow';
import { COMPANY, retryDuringOutage, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { type Credentials, fault, type PlatformResult } from '../platforms/index.js';
import { type CallableChannel, readCallableChannel } from './channel.queries.js';
import { sealCredentials } from './credentials.js';
import { expireChannel } from './expire-channel.js';

const LEASE_MARGIN_MS = 10_000;
const WAIT_STEP_MS = 200;
const MAX_WAIT_STEPS = 10;

/**
 * Refreshes a token once, however many processes want to: many refresh tokens work only once.
 * The lock is a lease on the row, as no connection may be held while the platform answers.
 * Returns the channel as it is afterwards: with a newer token, or no longer active.
 */
export async function refreshToken(
  context: Context,
  seen: CallableChannel,
  askPlatform: () => PlatformResult<Credentials>,
): PlatformResult<CallableChannel> {
  for (let step = 0; step < MAX_WAIT_STEPS; step++) {
    if (await takeLease(context, seen)) {
      const refreshed = await refreshUnderLease(context, seen, askPlatform);
      if (refreshed.isErr()) return err(refreshed.error);
    }
    const present = required(await readCallableChannel(context.db, seen.id), 'the channel');
    if (present.status !== 'ACTIVE' || present.credentialsVersion !== seen.credentialsVersion)
      return ok(present);
    await sleep(WAIT_STEP_MS);
  }
  const soon = new Date(Date.now() + WAIT_STEP_MS * MAX_WAIT_STEPS);
  return err(fault('not-ready', 'TOKEN_REFRESHING', 'The token is being refreshed.', soon));
}

async function takeLease({ db, runtime }: Context, seen: CallableChannel): Promise<boolean> {
  const seconds = (runtime.settings.CRIER_PLATFORM_TIMEOUT_MS + LEASE_MARGIN_MS) / 1000;
  const taken = await db.execute(sql`
    update publishing.channel set refresh_lease_until = now() + make_interval(secs => ${seconds})
    where company_id = ${COMPANY} and id = ${seen.id}
      and status = 'ACTIVE' and credentials_version = ${seen.credentialsVersion}
      and (refresh_lease_until is null or refresh_lease_until < now())`);
  return taken > 0;
}

async function refreshUnderLease(
  { db, runtime, log }: Context,
  seen: CallableChannel,
  askPlatform: () => PlatformResult<Credentials>,
): PlatformResult<void> {
  const isUnchanged = sql`company_id = ${COMPANY} and id = ${seen.id} and credentials_version = ${seen.credentialsVersion}`;
  const answer = await askPlatform();
  if (answer.isOk()) {
    // The old refresh token may be spent, so this write must outlast a short outage.
    await retryDuringOutage(log, () =>
      db.execute(sql`
        update publishing.channel
        set sealed_credentials = ${sealCredentials(runtime.keyring, answer.value)},
          token_expires_at = ${answer.value.expiresAt},
          credentials_version = credentials_version + 1, refresh_lease_until = null
        where ${isUnchanged}`),
    );
    return ok();
  }

  const { error } = answer;
  if (error.kind === 'unauthorized' || error.kind === 'rejected') {
    await expireChannel(db, seen, error.message);
    return ok();
  }
  await db.execute(
    sql`update publishing.channel set refresh_lease_until = null where ${isUnchanged}`,
  );
  // Whatever became of the refresh, no post was made.
  return err(error.kind === 'rate-limited' ? error : { ...error, kind: 'unavailable' });
}
