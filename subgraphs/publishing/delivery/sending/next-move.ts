import type { Fault } from '../../platforms/index.js';
import type { Failure, Next, WaitReason } from '../delivery-state.js';
import { type DeliveryRun, failureOf } from './delivery-run.js';
import { backoffMs, fromNow, LOOK_UP_GRACE_MS, MAX_COMMENT_RETRIES } from './timing.js';

const DEFAULT_POLL_MS = 5000;
const MIN_POLL_MS = 250;

const WHY_WAITING: Record<WaitReason, string> = {
  BACKOFF: 'the platform kept failing',
  RATE_LIMIT: "the platform's rate limit was used up",
  BREAKER: 'the platform kept failing',
  BUSY: 'the platform was too slow to take it',
  PROCESSING: 'the platform was still processing it',
  SETTLING: 'an earlier attempt got no answer',
  PAUSED: 'publishing was paused',
  CHANNEL_EXPIRED: 'its channel had expired',
};

/** Ends the step as not published. After an unknown outcome, that must wait for proof of absence. */
export function fail(run: DeliveryRun, failure: Failure): Next {
  const { progress } = run;
  if (!progress.doubtUntil) return endWith(run, 'FAILED', failure);
  progress.verdict = failureOf(failure);
  return { kind: 'wait', reason: 'SETTLING', until: progress.doubtUntil };
}

/** Ends the step for a person to decide. */
export function giveUpLooking(run: DeliveryRun, reason: string): Next {
  const message = `Crier cannot tell whether this went out. ${reason} Check the account, then confirm it or send it again.`;
  return endWith(run, 'UNCONFIRMED', { code: 'OUTCOME_UNKNOWN', message });
}

export function failAsMissed(run: DeliveryRun): Next {
  const { waitReason, maxLatenessMinutes } = run.claim;
  const why = waitReason ? WHY_WAITING[waitReason] : 'no worker was running, or it was behind';
  const last = run.progress.attempts.findLast(({ failure }) => failure)?.failure;
  const detail = last ? ` The last fault: ${last.message}` : '';
  const message = `It was not sent within ${maxLatenessMinutes} minutes of its time, because ${why}.${detail}`;
  return fail(run, { code: 'MISSED', message });
}

/** Waits, but no longer than until the delivery must be ended one way or another. */
export function wait(run: DeliveryRun, reason: WaitReason, until: Date = run.deadline): Next {
  const { doubtUntil } = run.progress;
  const limit = doubtUntil
    ? Math.max(run.deadline.getTime(), doubtUntil.getTime() + LOOK_UP_GRACE_MS)
    : run.deadline.getTime();
  if (doubtUntil && Date.now() > limit)
    return giveUpLooking(run, `It could not look, because ${WHY_WAITING[reason]}.`);
  // A wait for a person has no end of its own.
  const end = reason === 'PAUSED' || reason === 'CHANNEL_EXPIRED' ? limit + 1 : until.getTime();
  return {
    kind: 'wait',
    reason,
    until: new Date(Math.max(Math.min(end, limit + 1), Date.now() + MIN_POLL_MS)),
  };
}

/** For the faults that are only a reason to wait, and use no retry. Null for any other. */
export function waitOut(run: DeliveryRun, { kind, code, retryAt }: Fault): Next | null {
  const until = retryAt && !Number.isNaN(retryAt.getTime()) ? retryAt : fromNow(DEFAULT_POLL_MS);
  switch (kind) {
    case 'unauthorized':
      return wait(run, 'CHANNEL_EXPIRED');
    case 'rate-limited':
      return wait(run, code === 'BREAKER_OPEN' ? 'BREAKER' : 'RATE_LIMIT', until);
    case 'not-ready':
    case 'accepted':
      return wait(run, 'PROCESSING', until);
    default:
      return null;
  }
}

/** Uses one retry on a passing fault. */
export function retry(run: DeliveryRun, fault: Fault): Next {
  const { progress, claim } = run;
  const allowed = Math.min(
    claim.maxRetries ?? Infinity,
    run.stepState.role === 'first-comment' ? MAX_COMMENT_RETRIES : Infinity,
  );
  if (progress.retries < allowed) {
    progress.retries += 1;
    run.context.log.warn(
      { deliveryId: claim.id, retry: progress.retries, fault: failureOf(fault) },
      'Retrying a delivery.',
    );
    return wait(run, 'BACKOFF', fromNow(backoffMs(progress.retries)));
  }
  return lookThenFail(run, {
    code: fault.code,
    message: `${fault.message} Crier gave up after ${allowed} retries.`,
  });
}

/** Like `fail`, but with a first look at once, since the post may well be there. */
export function lookThenFail(run: DeliveryRun, failure: Failure): Next {
  const next = fail(run, failure);
  return next.kind === 'wait' ? { ...next, until: fromNow(backoffMs(1)) } : next;
}

function endWith(run: DeliveryRun, status: 'FAILED' | 'UNCONFIRMED', failure: Failure): Next {
  const { code, message } = failure;
  run.progress.verdict = null;
  switch (run.stepState.role) {
    case 'post':
      return { kind: 'end', status, failure: { code, message } };
    case 'thread-part':
      return {
        kind: 'end',
        status,
        failure: {
          code,
          message: `The thread is live up to part ${run.stepIndex}. Part ${run.stepIndex + 1}: ${message}`,
        },
      };
    case 'first-comment':
      return {
        kind: 'end',
        status: 'PUBLISHED',
        warning: { code, message: `The first comment: ${message}` },
      };
  }
}
