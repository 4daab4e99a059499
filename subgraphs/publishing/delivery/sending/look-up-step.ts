import { required } from '#shared/errors';
import type { Fault, LookUpResult } from '../../platforms/index.js';
import { isResendAsked, type Next } from '../delivery-state.js';
import type { DeliveryRun } from './delivery-run.js';
import { adoptCandidate } from './match-candidates.js';
import { fail, giveUpLooking, retry, wait, waitOut } from './next-move.js';
import { backoffMs, fromNow, MAX_FAILED_LOOK_UPS } from './timing.js';

/** Covers a platform whose clock is behind ours. The match itself is stricter. */
const LISTING_MARGIN_MS = 3_600_000;

/** Finds out what became of a step that is in doubt. Null when it is done, or may be sent. */
export async function lookUpStep(run: DeliveryRun): Promise<Next | null> {
  const since = new Date(
    required(run.progress.firstIntentAt, 'an intent').getTime() - LISTING_MARGIN_MS,
  );
  const step = run.stepForAdapter();
  const answer = await run.link.call((adapter, session) => adapter.lookUp(step, session, since));
  return answer.isOk() ? afterAnswer(run, answer.value) : afterFault(run, answer.error);
}

async function afterAnswer(run: DeliveryRun, answer: LookUpResult): Promise<Next | null> {
  switch (answer.outcome) {
    case 'found':
      run.noteAttempt('FOUND');
      run.completeStep(answer.post);
      await run.lease.save(run.progress);
      return null;
    case 'candidates':
      return afterListing(run, answer);
    case 'safe-to-resend':
      // The adapter judged by its checkpoint, which a backup holds in an older state.
      if (run.progress.doubtSource === 'RESTORE')
        return cannotTell(run, 'The database was restored from a backup.');
      noteAbsence(run);
      return null;
    case 'processing':
      return wait(run, 'PROCESSING', answer.retryAt);
    case 'failed':
      return afterPlatformGaveUp(run, answer.fault);
    case 'cannot-tell':
      return cannotTell(run, answer.reason);
  }
}

async function afterListing(
  run: DeliveryRun,
  { candidates, blindSpot }: Extract<LookUpResult, { outcome: 'candidates' }>,
): Promise<Next | null> {
  switch (await adoptCandidate(run, candidates)) {
    case 'adopted':
      return null;
    case 'several':
      return cannotTell(run, 'The account has several posts that match it.');
    case 'contested':
      return wait(run, 'SETTLING', fromNow(backoffMs(1)));
    case 'none': {
      if (blindSpot !== undefined && hasSettled(run)) return cannotTell(run, blindSpot);
      noteAbsence(run);
      const { doubtUntil } = run.progress;
      return doubtUntil && { kind: 'wait', reason: 'SETTLING', until: doubtUntil };
    }
  }
}

/** A slow request may still land, so only a look-up that began after the settling time ends the doubt. */
function noteAbsence(run: DeliveryRun): void {
  run.noteAttempt('ABSENT');
  if (hasSettled(run)) endDoubt(run);
}

function hasSettled({ claim, progress: { doubtUntil } }: DeliveryRun): boolean {
  return doubtUntil !== null && claim.claimedAt >= doubtUntil;
}

function endDoubt({ progress }: DeliveryRun): void {
  Object.assign(progress, { doubtUntil: null, doubtSource: 'CALL', failedLookUps: 0 });
}

function afterPlatformGaveUp(run: DeliveryRun, reason: Fault): Next | null {
  const wasAskedToResend = isResendAsked(run.progress.doubtSource);
  run.noteAttempt('ABSENT', reason);
  endDoubt(run);
  if (wasAskedToResend) return null;
  return reason.kind === 'rejected' || reason.kind === 'suspect'
    ? fail(run, reason)
    : (waitOut(run, reason) ?? retry(run, reason));
}

function afterFault(run: DeliveryRun, problem: Fault): Next | null {
  const pause = waitOut(run, problem);
  if (pause) return pause;

  const failures = (run.progress.failedLookUps += 1);
  run.noteAttempt('LOOK_UP_FAILED', problem);
  if (failures >= MAX_FAILED_LOOK_UPS)
    return cannotTell(run, `${failures} look-ups failed, the last with: ${problem.message}`);
  run.context.log.warn(
    { deliveryId: run.claim.id, failures, fault: problem },
    'Retrying a look-up.',
  );
  return wait(run, 'BACKOFF', fromNow(backoffMs(failures)));
}

function cannotTell(run: DeliveryRun, reason: string): Next | null {
  if (!isResendAsked(run.progress.doubtSource)) return giveUpLooking(run, reason);
  endDoubt(run);
  return null;
}
