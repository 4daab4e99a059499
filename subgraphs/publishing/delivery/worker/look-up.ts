import { err, ok } from 'neverthrow';
import type { Database } from '#shared/database';
import { required } from '#shared/errors';
import type { ChannelClient } from '../../channels/index.js';
import type { Listing, LookUpResult, PlatformResult, Step } from '../../platforms/index.js';
import { readChannelRecords, readDatabaseTime } from '../matching/channel-records.queries.js';
import { findSuspects, judgeListing } from '../matching/judge-listing.js';
import { clockOffsetOf, isFarOff, listingStart } from '../matching/platform-clock.js';
import type { Finding } from '../protocol/events.js';
import type { DeliveryState } from '../protocol/state.js';
import type { Claim } from '../store/claim.cross-company.store.js';
import { toStorablePost } from './platform-calls.js';

interface LookUp {
  db: Database;
  client: ChannelClient;
  claim: Claim;
  state: DeliveryState;
  step: Step;
}

/** The command `look-up`: asks the adapter, and works out what its answer proves. */
export async function lookUpStep(lookUp: LookUp): PlatformResult<Finding> {
  const first = await askPlatform(lookUp, 0);
  const needsTimes = first.answer.isErr() || first.answer.value.outcome === 'listed';
  const { answer, clockOffsetMs } =
    isFarOff(first.clockOffsetMs) && needsTimes
      ? await askPlatform(lookUp, first.clockOffsetMs ?? 0)
      : first;
  if (answer.isErr()) return err(answer.error);

  const result = answer.value;
  const finding =
    result.outcome === 'listed'
      ? await matchListing(lookUp, result, clockOffsetMs)
      : toFinding(result);
  if (finding.outcome === 'found') return ok({ ...finding, post: toStorablePost(finding.post) });
  // Adapters work out their waits from this process's clock.
  if (finding.outcome === 'processing')
    return ok({ ...finding, retryAt: finding.retryAt + lookUp.db.clock.offsetMs });
  if (finding.outcome === 'failed' && finding.fault.retryAt) {
    const retryAt = lookUp.db.clock.fromProcessTime(finding.fault.retryAt);
    return ok({ ...finding, fault: { ...finding.fault, retryAt } });
  }
  return ok(finding);
}

async function askPlatform(
  { db, client, state, step }: LookUp,
  assumedOffsetMs: number,
): Promise<{ answer: Awaited<PlatformResult<LookUpResult>>; clockOffsetMs: number | null }> {
  const since = listingStart(required(state.firstIntentAt, 'an intent'), assumedOffsetMs);
  const answer = await client.call('look-up', (adapter, session) =>
    adapter.lookUp(step, session, since),
  );
  const { platformTime } = client;
  return {
    answer,
    clockOffsetMs: clockOffsetOf(platformTime, await readDatabaseTime(db)),
  };
}

function toFinding(result: Exclude<LookUpResult, Listing>): Finding {
  return result.outcome === 'processing'
    ? { ...result, retryAt: result.retryAt.getTime() }
    : result;
}

async function matchListing(
  { db, claim, state, step }: LookUp,
  listing: Listing,
  clockOffsetMs: number | null,
): Promise<Finding> {
  const sought = {
    text: step.text,
    mediaCount: step.media.length,
    firstIntentAt: required(state.firstIntentAt, 'an intent'),
    settlesAt: required(state.settlesAt, 'a settling time'),
    isRestored: state.restoreMark !== null,
  };
  const search = { step: sought, listing, clockOffsetMs };
  const suspects = findSuspects(search);
  // A reply is listed under this delivery's own post, where no other delivery writes.
  const records =
    suspects.length === 0 || step.root
      ? { recordedIds: state.steps.flatMap(({ post }) => post?.externalId ?? []), rivals: [] }
      : await readChannelRecords(
          db,
          { id: claim.id, channelId: claim.channel.id, platform: claim.channel.platform },
          suspects,
        );
  return judgeListing(search, suspects, records);
}
