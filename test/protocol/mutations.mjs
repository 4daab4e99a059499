// Faults that Crier must never have, each put into the real code as it is loaded.
// `by` is a scenario of the check, or SIMULATION. `causes` is the violation that must be found.
import { scenario } from './check/scenarios.mjs';

export const SIMULATION = 'the simulation';
const JUDGE = 'matching/judge-listing.ts';
const COMPARE = 'matching/compare-texts.ts';
const DECISIONS = 'protocol/decisions.ts';
const CHECKING = 'protocol/checking.ts';

const restoreSkips = (isSkipped) => (transition) => (state, event) =>
  event.type === 'restore' && isSkipped(state, event)
    ? { state, commands: ['release'] }
    : transition(state, event);

const SENDS_OVERDUE = [
  CHECKING,
  "if (state.restoreMark === 'OVERDUE') return",
  'if (false) return',
];

export const MUTATIONS = {
  'a rewritten text counts as another post': {
    patches: [[JUDGE, "likeness === 'different' ? [] :", "likeness !== 'same' ? [] :"]],
    by: scenario('rewritten text', { faults: 1 }),
    causes: 'duplicate',
  },
  'a listing that hides private posts proves absence': {
    patches: [[JUDGE, 'listing.blindSpot === null', 'true']],
    by: scenario('a blind spot', { faults: 1 }),
    causes: 'duplicate',
  },
  "a delivery takes a post that may be another's": {
    patches: [[JUDGE, ' && match.claims.length === 0', '']],
    by: scenario('two shortened links', { faults: 2 }),
    causes: 'published-not-live',
  },
  'links are not compared': {
    patches: [[COMPARE, ' && hasSameLinks)', ')']],
    by: scenario("a lone post beside someone else's link", { faults: 1 }),
    causes: 'published-not-live',
  },
  'a turn may throw for ever': {
    patches: [['protocol/transition.ts', 'state.brokenTurns < MAX_BROKEN_TURNS', 'true']],
    by: SIMULATION,
    causes: 'never-ended',
  },
  'a post that is still processing is overlooked': {
    patches: [[JUDGE, 'createdAt > latest)', 'createdAt > latest || listed.processingUntil)']],
    by: SIMULATION,
    causes: 'duplicate',
  },
  "a platform's clock is measured against the process's": {
    patches: [['matching/platform-clock.ts', '- databaseTime', '- Date.now()']],
    by: SIMULATION,
    causes: 'duplicate',
  },
  'a due post that waits cannot be canceled': {
    wrap: (transition) => (state, event) =>
      event.type === 'cancel' && state.name === 'READY' && state.dueAt <= event.now
        ? { state, commands: [] }
        : transition(state, event),
    by: scenario('a lone thread', { cancels: 1 }),
    causes: 'sent-canceled',
  },
  'a disconnect or a pause during an upload does not stop the call': {
    wrap: (transition) => (state, event) =>
      event.type === 'intent-refused'
        ? transition(state, { ...event, type: 'intent-stored', settlesAt: event.conditions.now })
        : transition(state, event),
    by: SIMULATION,
    causes: 'sent-barred',
  },
  'media is not prepared ahead': {
    patches: [['protocol/sending.ts', '!canPrepareAhead ||', 'true ||']],
    by: SIMULATION,
    causes: 'late',
  },

  'a restore trusts a backup that shows no call': {
    wrap: restoreSkips(({ name }) => name === 'READY'),
    by: scenario('a lone thread', { restores: 1 }),
    causes: 'ended-but-live',
  },
  'a restore skips what is not due yet': {
    wrap: restoreSkips(({ dueAt }, { now }) => dueAt > now),
    by: scenario('a lone later post', { restores: 1 }),
    causes: 'duplicate',
  },
  'a restore skips drafts': {
    wrap: restoreSkips(({ dueAt }) => dueAt === null),
    by: scenario('a lone private draft', { restores: 1 }),
    causes: 'duplicate',
  },
  'an overdue post, which may have been canceled, goes out after a restore': {
    patches: [SENDS_OVERDUE],
    by: scenario('a lone thread', { restores: 1 }),
    causes: 'sent-unreviewed',
  },
  'an overdue post, which was corrected, goes out in both wordings': {
    patches: [SENDS_OVERDUE],
    by: SIMULATION,
    causes: 'duplicate',
  },
  'a cancel after a restore hides that Crier could not look': {
    patches: [[DECISIONS, '? CANCELED_UNCHECKED : null', '? null : null']],
    by: scenario('a lone private draft', { restores: 1, cancels: 1 }),
    causes: 'ended-but-live',
  },
  'a failure in a backup is still called certain': {
    patches: [[DECISIONS, '? FAILED_IN_BACKUP :', '? null :']],
    by: scenario('a lone thread', { faults: 1, restores: 1, decisions: 1 }),
    causes: 'ended-but-live',
  },

  'a look-up that began before the settling time proves absence': {
    patches: [[CHECKING, 'hasSettled: startedAt >=', 'hasSettled: now >=']],
    by: scenario('a lone thread', { faults: 1 }),
    causes: 'duplicate',
  },
  'a refused resend forgets the call before it': {
    patches: [['protocol/sending.ts', 'state.earlierSettlesAt ?? null', 'null']],
    by: scenario('a lone keyed thread', { faults: 2 }),
    causes: 'ended-but-live',
  },
  'a paused delivery waits past its lateness limit': {
    patches: [['protocol/sending.ts', 'now > deadlineOf(state, conditions)', 'false']],
    by: scenario('a lone later post', { restores: 1 }),
    causes: 'never-ended',
  },
  'any other post stops a resend': {
    patches: [[COMPARE, "isSimilar ? 'similar' : 'different'", "'similar'"]],
    by: SIMULATION,
    causes: 'gave-up',
  },
};
