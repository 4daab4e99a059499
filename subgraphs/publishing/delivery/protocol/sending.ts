import type { Fault } from '../../platforms/index.js';
import type { Conditions, Transition } from './events.js';
import {
  comeBackAt,
  deadlineOf,
  dueTimeOf,
  endCanceled,
  fail,
  failAsMissed,
  handleFault,
  retryTimeOf,
  wait,
} from './outcomes.js';
import { type DeliveryState, noteAttempt } from './state.js';
import { PREPARE_AHEAD_MS } from './timing.js';

// How a step is sent: prepare, store the intent, and call.

const MAY_HAVE_POSTED: readonly Fault['kind'][] = ['unknown', 'suspect', 'accepted'];
/** How soon Crier tries again to prepare a post that is not due yet. */
const AHEAD_RETRY_MS = 15_000;

const NO_ANSWER_YET = {
  code: 'NO_ANSWER',
  message: 'The call was begun, and no answer was recorded.',
};
const DISCONNECTED = {
  code: 'CHANNEL_DISCONNECTED',
  message: 'Its channel is disconnected. Connect it again, and retry.',
};

/** Starts on a step that is proven to be absent, or that a second send cannot double. */
export function startSending(state: DeliveryState, conditions: Conditions): Transition {
  if (conditions.now < dueTimeOf(state) && !conditions.isCancelRequested)
    return prepareAhead(state, conditions);
  return stopIfBarred(state, conditions) ?? { state, commands: ['prepare'] };
}

/** What happens instead of a send, if anything forbids one now. */
function stopIfBarred(state: DeliveryState, conditions: Conditions): Transition | null {
  const { now, isCancelRequested, channelStatus, isPaused, isPostStarted } = conditions;
  if (isCancelRequested)
    return state.settlesAt === null
      ? endCanceled(state)
      : wait(state, conditions, 'SETTLING', state.settlesAt);
  if (state.pendingFailure) return fail(state, conditions, state.pendingFailure);
  if (now < dueTimeOf(state)) return comeBackAt(state, dueTimeOf(state));
  if (now > deadlineOf(state, conditions)) return failAsMissed(state, conditions);
  if (isPaused) return wait(state, conditions, 'PAUSED');
  if (channelStatus === 'DISCONNECTED') return fail(state, conditions, DISCONNECTED);
  if (channelStatus === 'EXPIRED') return wait(state, conditions, 'CHANNEL_EXPIRED');
  // Its post can still be edited. The next claim ends that, under the post's row lock.
  return isPostStarted ? null : comeBackAt(state, now);
}

/** Uploads a post's media before its time, so that the platform's processing does not make it late. */
function prepareAhead(state: DeliveryState, conditions: Conditions): Transition {
  const { now, canPrepareAhead, isPaused, channelStatus } = conditions;
  const dueAt = dueTimeOf(state);
  const hasMedia = (state.steps[0]?.attachments.length ?? 0) > 0;
  if (!canPrepareAhead || !hasMedia || state.warning) return comeBackAt(state, dueAt);
  if (now < dueAt - PREPARE_AHEAD_MS) return comeBackAt(state, dueAt - PREPARE_AHEAD_MS);
  if (isPaused || channelStatus !== 'ACTIVE') return tryAheadAgain(state, now + AHEAD_RETRY_MS);
  return { state, commands: ['prepare'] };
}

function tryAheadAgain(state: DeliveryState, time: number): Transition {
  return comeBackAt(state, Math.min(time, dueTimeOf(state)));
}

export function onWorkerBusy(
  state: DeliveryState,
  conditions: Conditions,
  until: number,
): Transition {
  const isAhead = state.name === 'READY' && conditions.now < dueTimeOf(state);
  return isAhead ? tryAheadAgain(state, until) : wait(state, conditions, 'BUSY', until);
}

/** From the intent until a clear answer, a crash leaves the outcome unknown. The attempt says so. */
export function onPrepared(state: DeliveryState, conditions: Conditions): Transition {
  return (
    stopIfBarred(state, conditions) ?? {
      state: {
        ...noteAttempt(state, conditions.now, 'UNKNOWN', NO_ANSWER_YET),
        name: 'SENDING',
        firstIntentAt: state.firstIntentAt ?? conditions.now,
        earlierSettlesAt: state.settlesAt,
        failedLookUps: 0,
        waitReason: null,
        warning: null,
      },
      commands: ['store-intent'],
    }
  );
}

export function onPrepareFailed(
  state: DeliveryState,
  conditions: Conditions,
  { fault, wasCalled }: { fault: Fault; wasCalled: boolean },
): Transition {
  const { now } = conditions;
  if (now < dueTimeOf(state)) return onFaultAhead(state, now, fault);
  const noted =
    wasCalled && fault.kind !== 'not-ready' ? noteAttempt(state, now, 'REFUSED', fault) : state;
  return handleFault(noted, conditions, fault);
}

/** A fault before the post's time uses no retry and ends nothing. People can still mend the post. */
function onFaultAhead(state: DeliveryState, now: number, fault: Fault): Transition {
  if (fault.kind !== 'rejected')
    return tryAheadAgain(state, fault.retryAt ? retryTimeOf(fault, now) : now + AHEAD_RETRY_MS);
  const message = `${fault.message.replace(/\.?$/, '.')} Change the post before its time, or it will probably fail.`;
  const warned = {
    ...noteAttempt(state, now, 'REFUSED', fault),
    warning: { code: fault.code, message },
  };
  return { ...comeBackAt(warned, dueTimeOf(state)), commands: ['release-and-warn'] };
}

export function onIntentRefused(state: DeliveryState, conditions: Conditions): Transition {
  const unsent = withoutIntent(state);
  return stopIfBarred(unsent, conditions) ?? comeBackAt(unsent, conditions.now);
}

export function onSendFailed(
  state: DeliveryState,
  conditions: Conditions,
  { fault, wasCalled }: { fault: Fault; wasCalled: boolean },
): Transition {
  if (!wasCalled) return handleFault(withoutIntent(state), conditions, fault);
  const noted = MAY_HAVE_POSTED.includes(fault.kind)
    ? noteAttempt(
        { ...withoutOpenAttempt(state), name: 'CHECKING', isResendAsked: false },
        conditions.now,
        'UNKNOWN',
        fault,
      )
    : noteAttempt(withoutIntent(state), conditions.now, 'REFUSED', fault);
  return handleFault(noted, conditions, fault);
}

/** This call certainly posted nothing. An earlier call, if there was one, may still land. */
function withoutIntent(state: DeliveryState): DeliveryState {
  const settlesAt = state.earlierSettlesAt ?? null;
  return {
    ...withoutOpenAttempt(state),
    name: settlesAt === null ? 'READY' : 'CHECKING',
    settlesAt,
  };
}

/** Takes back the attempt that the intent noted in case of a crash. */
export function withoutOpenAttempt(state: DeliveryState): DeliveryState {
  return { ...state, attempts: state.attempts.slice(0, -1), earlierSettlesAt: undefined };
}
