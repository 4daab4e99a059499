import { afterStep, onLookedUp, onLookUpFailed, startStep } from './checking.js';
import { decide } from './decisions.js';
import type { Conditions, DeliveryEvent, Transition, TurnEvent } from './events.js';
import {
  askAPerson,
  backoffFrom,
  comeBackAt,
  completeStep,
  dueTimeOf,
  endWith,
} from './outcomes.js';
import {
  onIntentRefused,
  onPrepared,
  onPrepareFailed,
  onSendFailed,
  onWorkerBusy,
  withoutOpenAttempt,
} from './sending.js';
import { changePresentStep, countDoneSteps, type DeliveryState, noteAttempt } from './state.js';
import { MAX_BROKEN_TURNS } from './timing.js';

/**
 * The delivery protocol. Every decision about a delivery is made here: whether to send, to look,
 * to wait or to end. The function reads no clock, database or network, and changes nothing that it
 * is given. The worker carries out the commands and brings back their results as events.
 *
 * One rule gives "at most once". Crier stores an intent before each call that can create a post.
 * From then on the step counts as possibly live, until the platform refuses the call or a look-up
 * proves that the step is absent. Only then may the step be sent again, fail or be canceled.
 *
 * docs/development/delivery-protocol.md draws the states. The checks in test/protocol/ run this
 * very function through every interleaving of two workers, and through a long simulation.
 */
export function transition(state: DeliveryState, event: DeliveryEvent): Transition {
  return 'conditions' in event ? takeTurn(state, event) : decide(state, event);
}

function takeTurn(state: DeliveryState, event: TurnEvent): Transition {
  const { conditions } = event;
  switch (event.type) {
    case 'claimed':
      return onClaimed(state, conditions);
    case 'worker-busy':
      return onWorkerBusy(state, conditions, backoffFrom(conditions, 2));
    case 'checkpoint-made':
      return {
        state: changePresentStep(state, { checkpoint: event.checkpoint }),
        commands: ['save'],
      };
    case 'prepared':
      return onPrepared(state, conditions);
    case 'prepare-failed':
      return onPrepareFailed(state, conditions, event);
    case 'intent-stored':
      return { state: { ...state, settlesAt: event.settlesAt }, commands: ['send'] };
    case 'intent-refused':
      return onIntentRefused(state, conditions);
    case 'sent': {
      const noted = noteAttempt(withoutOpenAttempt(state), conditions.now, 'PUBLISHED');
      // The next step replies to a post that did not exist until now, so it needs no look-up.
      return afterStep(
        completeStep({ ...noted, restoreMark: null }, event.post, conditions),
        conditions,
      );
    }
    case 'send-failed':
      return onSendFailed(state, conditions, event);
    case 'looked-up':
      return onLookedUp(state, conditions, event);
    case 'look-up-failed':
      return onLookUpFailed(state, conditions, event.fault);
    case 'record-failed':
      return askAPerson(
        state,
        conditions,
        `The platform named the post ${event.post.externalId}, but Crier could not record that.`,
      );
  }
}

function onClaimed(claimed: DeliveryState, conditions: Conditions): Transition {
  // SENDING means that the last worker stopped during its call. HELD is claimed only after a cancel.
  const name =
    claimed.name === 'SENDING' ? 'CHECKING' : claimed.name === 'HELD' ? 'RESTORED' : claimed.name;
  // A person's request for a resend covers one call that may have posted, and no more.
  const isResendAsked = claimed.isResendAsked && claimed.name !== 'SENDING';
  const state = { ...claimed, name, isResendAsked };
  // Release 0.1.0 stored a step that it had found before it stored the end, and could stop between them.
  if (state.steps.length > 0 && countDoneSteps(state) === state.steps.length)
    return afterStep(state, conditions);
  if (state.brokenTurns < MAX_BROKEN_TURNS) return startStep(state, conditions);
  // A post must not fail before its time. Crier stops preparing it ahead, and starts afresh when it is due.
  if (name === 'READY' && conditions.now < dueTimeOf(state))
    return comeBackAt({ ...state, brokenTurns: 0 }, dueTimeOf(state));

  const reason = `Crier itself failed ${state.brokenTurns} times while it worked on this. Ask your operator to check the log.`;
  return state.settlesAt === null
    ? endWith(state, 'FAILED', { code: 'INTERNAL_ERROR', message: reason })
    : askAPerson(state, conditions, reason);
}
