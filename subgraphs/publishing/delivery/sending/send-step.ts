import { err, ok } from 'neverthrow';
import { checkReadable } from '../../content/index.js';
import {
  type Fault,
  fault,
  type PlatformAdapter,
  type PlatformResult,
  type PublishedPost,
  type Session,
  type Step,
} from '../../platforms/index.js';
import type { Next } from '../delivery-state.js';
import type { DeliveryRun } from './delivery-run.js';
import { fail, failAsMissed, lookThenFail, retry, wait, waitOut } from './next-move.js';
import { INTENT_LIFETIME_MS } from './timing.js';

const MAY_HAVE_POSTED = new Set<Fault['kind']>(['unknown', 'suspect', 'accepted']);
const NO_ANSWER_YET = {
  code: 'NO_ANSWER',
  message: 'The call was begun, and no answer was recorded.',
};
const PAUSED = fault('not-ready', 'PAUSED', 'Publishing is paused.');

/** Prepares and sends the present step. Null when it is done, and the next may follow. */
export async function sendStep(run: DeliveryRun): Promise<Next | null> {
  if (run.progress.verdict) return fail(run, run.progress.verdict);
  if (new Date() > run.deadline) return failAsMissed(run);
  if (run.claim.isPaused) return wait(run, 'PAUSED');

  const step = run.stepForAdapter();
  const readable = await checkReadable(run.context, step.media);
  if (readable.isErr()) {
    run.noteAttempt('REFUSED', readable.error);
    return retry(run, readable.error);
  }

  const sent = await run.link.call(async (adapter, session) => {
    const prepared = await prepare(run, adapter, step, session);
    return prepared.isErr() ? err(prepared.error) : publish(run, adapter, step, session);
  });
  if (sent.isErr()) return afterFault(run, sent.error);

  run.completeStep(sent.value);
  // The last step is recorded with the delivery's end.
  if (run.stepIndex >= 0) await run.lease.save(run.progress);
  return null;
}

async function prepare(
  run: DeliveryRun,
  adapter: PlatformAdapter,
  step: Step,
  session: Session,
): PlatformResult<void> {
  const prepared = (await adapter.prepare?.(step, session)) ?? ok();
  if (prepared.isOk() || prepared.error.kind === 'not-ready') return prepared;
  run.noteAttempt('REFUSED', prepared.error);
  // Preparing makes nothing public, so even a lost answer leaves no doubt.
  return err(
    prepared.error.kind === 'unknown' ? { ...prepared.error, kind: 'unavailable' } : prepared.error,
  );
}

/** Intent, then call. From the intent until a clear answer, a crash leaves the step in doubt. */
async function publish(
  run: DeliveryRun,
  adapter: PlatformAdapter,
  step: Step,
  session: Session,
): PlatformResult<PublishedPost> {
  const { progress } = run;
  // Only a call that cannot double a post is made while an earlier one may still land.
  const earlierDoubt = progress.doubtUntil;
  const isStale = startStopwatch();

  run.noteAttempt('UNKNOWN', NO_ANSWER_YET);
  const intent = await run.lease.commitIntent(progress, run.settlingMs);
  // Refused for a pause or a lost lease. Recording the wait tells which.
  if (!intent) {
    run.dropLastAttempt();
    return err(PAUSED);
  }
  Object.assign(progress, intent, { doubtSource: 'CALL', failedLookUps: 0 });

  const answer = isStale()
    ? err(
        fault(
          'not-ready',
          'STALE_INTENT',
          'The worker was held up, so it sent nothing.',
          new Date(),
        ),
      )
    : await adapter.publish(step, session);

  run.dropLastAttempt();
  if (answer.isOk()) run.noteAttempt('PUBLISHED');
  else if (MAY_HAVE_POSTED.has(answer.error.kind)) run.noteAttempt('UNKNOWN', answer.error);
  else {
    run.noteAttempt('REFUSED', answer.error);
    progress.doubtUntil = earlierDoubt;
  }
  return answer;
}

/** Reads both clocks: one stands still while the machine sleeps, and the other can be set back. */
function startStopwatch(): () => boolean {
  const [wall, monotonic] = [Date.now(), performance.now()];
  return () => Math.max(Date.now() - wall, performance.now() - monotonic) > INTENT_LIFETIME_MS;
}

function afterFault(run: DeliveryRun, problem: Fault): Next {
  if (problem === PAUSED) return wait(run, 'PAUSED');
  if (problem.kind === 'rejected' || problem.kind === 'suspect') return lookThenFail(run, problem);
  return waitOut(run, problem) ?? retry(run, problem);
}
