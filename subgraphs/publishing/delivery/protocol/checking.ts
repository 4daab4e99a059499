import { required } from '#shared/errors';
import type { Fault } from '../../platforms/index.js';
import type { Conditions, Finding, Transition } from './events.js';
import {
  askAPerson,
  backoffFrom,
  completeStep,
  endCanceled,
  finish,
  handleFault,
  hold,
  wait,
  waitOut,
} from './outcomes.js';
import { startSending } from './sending.js';
import { countDoneSteps, type DeliveryState, noteAttempt } from './state.js';
import { MAX_FAILED_LOOK_UPS } from './timing.js';

// How Crier finds out what became of a step that may be on the platform.

const MIN_LOOK_GAP_MS = 1000;
const MAX_LOOK_GAP_MS = 30_000;

export const OVERDUE_AFTER_RESTORE = {
  code: 'OVERDUE_AFTER_RESTORE',
  message:
    'Crier was restored from a backup, and did not find this on the platform. It may have been canceled or changed since the backup. Send, edit or cancel it.',
};

/** Works on the present step: looks for it if it may be on the platform, and sends it otherwise. */
export function startStep(state: DeliveryState, conditions: Conditions): Transition {
  if (state.name === 'READY') return startSending(state, conditions);
  if (conditions.channelStatus === 'DISCONNECTED')
    return cannotTell(state, conditions, 'Its channel is disconnected.');
  return { state, commands: ['look-up'] };
}

/** A step that is done is stored before the next begins. The last is stored with the delivery's end. */
export function afterStep(state: DeliveryState, conditions: Conditions): Transition {
  if (countDoneSteps(state) === state.steps.length) return finish(state, { name: 'PUBLISHED' });
  const next = startStep(state, conditions);
  const callsPlatform = next.commands.some(
    (command) => command === 'prepare' || command === 'look-up',
  );
  return callsPlatform ? { ...next, commands: ['save', ...next.commands] } : next;
}

export function onLookedUp(
  state: DeliveryState,
  conditions: Conditions,
  { finding, startedAt }: { finding: Finding; startedAt: number },
): Transition {
  const { now } = conditions;
  const settlesAt = required(state.settlesAt, 'a settling time');
  switch (finding.outcome) {
    case 'found': {
      const times = { now, liveSince: finding.createdAt };
      return afterStep(
        completeStep(noteAttempt(state, now, 'FOUND'), finding.post, times),
        conditions,
      );
    }
    case 'absent':
    case 'safe-to-resend':
      return onAbsent(noteAttempt(state, now, 'ABSENT'), conditions, {
        hasSettled: startedAt >= settlesAt,
        isKeyEnforced: finding.outcome === 'safe-to-resend',
      });
    case 'failed': {
      const noted = noteAttempt(state, now, 'ABSENT', finding.fault);
      if (state.restoreMark === 'OVERDUE' && !conditions.isCancelRequested)
        return hold(noted, OVERDUE_AFTER_RESTORE);
      const absent = provenAbsent(noted);
      return state.isResendAsked || conditions.isCancelRequested
        ? startSending(absent, conditions)
        : handleFault(absent, conditions, finding.fault);
    }
    case 'processing':
      return wait(state, conditions, 'PROCESSING', finding.retryAt);
    case 'unclear':
      return onUnclear(state, conditions, { ...finding, startedAt, settlesAt });
    case 'cannot-tell':
      return cannotTell(state, conditions, finding.reason);
  }
}

/**
 * The step is not there now, but a slow request may still land. So a listing proves absence only
 * if it was read after the settling time. Where the platform enforces a key, Crier may send again
 * sooner, but it keeps `settlesAt`: it must not call the step FAILED or CANCELED before then.
 */
function onAbsent(
  state: DeliveryState,
  conditions: Conditions,
  { hasSettled, isKeyEnforced }: { hasSettled: boolean; isKeyEnforced: boolean },
): Transition {
  if (state.restoreMark !== null) {
    // The old installation was stopped before the restore, so these two need not wait.
    if (conditions.isCancelRequested) return endCanceled(provenAbsent(state));
    if (state.restoreMark === 'OVERDUE') return hold(state, OVERDUE_AFTER_RESTORE);
    if (isKeyEnforced) return startSending(provenAbsent(state), conditions);
  }
  if (hasSettled) return startSending(provenAbsent(state), conditions);
  if (isKeyEnforced) return startSending(state, conditions);
  return wait(state, conditions, 'SETTLING', required(state.settlesAt, 'a settling time'));
}

function provenAbsent(state: DeliveryState): DeliveryState {
  return {
    ...state,
    name: 'READY',
    settlesAt: null,
    failedLookUps: 0,
    isResendAsked: false,
    restoreMark: null,
    // A restore moves the first intent back to the backup. That time has now been searched.
    firstIntentAt: state.name === 'RESTORED' ? null : state.firstIntentAt,
  };
}

function onUnclear(
  state: DeliveryState,
  conditions: Conditions,
  look: { reason: string; until?: number; startedAt: number; settlesAt: number },
): Transition {
  const { reason, until, startedAt, settlesAt } = look;
  // Nothing of a restored delivery is still on its way, so waiting would show no more.
  const lastLookAt = Math.max(state.name === 'RESTORED' ? 0 : settlesAt, until ?? 0);
  if (startedAt >= lastLookAt) return cannotTell(state, conditions, reason);
  if (until === undefined) return wait(state, conditions, 'SETTLING', lastLookAt);

  // The other delivery may get its answer at any moment, so the gaps start short and then double.
  const { now } = conditions;
  const gap = Math.min(
    Math.max(now - (state.firstIntentAt ?? now), MIN_LOOK_GAP_MS),
    MAX_LOOK_GAP_MS,
  );
  return wait(state, conditions, 'SETTLING', Math.min(now + gap, lastLookAt));
}

export function onLookUpFailed(
  state: DeliveryState,
  conditions: Conditions,
  fault: Fault,
): Transition {
  const waiting = waitOut(state, conditions, fault);
  if (waiting) return waiting;
  const failedLookUps = state.failedLookUps + 1;
  const noted = { ...noteAttempt(state, conditions.now, 'LOOK_UP_FAILED', fault), failedLookUps };
  return failedLookUps < MAX_FAILED_LOOK_UPS
    ? wait(noted, conditions, 'BACKOFF', backoffFrom(conditions, failedLookUps))
    : cannotTell(
        noted,
        conditions,
        `${failedLookUps} look-ups failed, the last with: ${fault.message}`,
      );
}

/** A person who has asked for a resend has checked the account, and their word stands in for proof. */
function cannotTell(state: DeliveryState, conditions: Conditions, reason: string): Transition {
  return state.isResendAsked
    ? startSending(provenAbsent(state), conditions)
    : askAPerson(state, conditions, reason);
}
