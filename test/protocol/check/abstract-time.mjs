// The protocol uses a time only to compare it with another. So the check keeps the clock at NOW,
// and gives each stored time one value for each answer that those comparisons can have. Time passes
// by moving stored times from one value to the next. These moves come in any order and at any
// point, which covers every real timing of them, and some that cannot happen.
const MINUTE = 60_000;

export const NOW = Date.UTC(2030, 0, 1);
export const UPCOMING = NOW + 600 * MINUTE;
const LATE = NOW - 61 * MINUTE;
const SETTLED = NOW - MINUTE / 2;
const PAST_GRACE = NOW - 31 * MINUTE;
const BEFORE_SETTLING = NOW - 40 * MINUTE;
const EARLIER = NOW - MINUTE;
/** A wait that ends before any of the delivery's timers, and a wait for one of them. */
export const SOON = NOW + 1;
export const ASLEEP = NOW + 6000 * MINUTE;

const isOpen = (settlesAt) => settlesAt != null && settlesAt > NOW;
const isInGrace = (settlesAt) => settlesAt != null && settlesAt <= NOW && settlesAt > PAST_GRACE;
const isInTime = ({ dueAt }) => dueAt === NOW;
export const isSettling = (state) => isOpen(state.settlesAt) || isOpen(state.earlierSettlesAt);

function nextTimerOf(state) {
  return Math.min(
    state.dueAt > NOW ? state.dueAt : isInTime(state) ? NOW + 60 * MINUTE : Infinity,
    isOpen(state.settlesAt) ? state.settlesAt : Infinity,
    isInGrace(state.settlesAt) ? SETTLED + 30 * MINUTE : Infinity,
  );
}

const codeOnly = (failure) => failure && { code: failure.code, message: '' };

/** Rounds a state's times to the values above, and drops what only messages are made from. */
export function abstractState(state) {
  const { nextAttemptAt: next, settlesAt, waitReason } = state;
  const wait = next <= NOW ? NOW : next >= nextTimerOf(state) ? ASLEEP : SOON;
  const isFinal = state.name === 'PUBLISHED' || state.name === 'CANCELED';
  return {
    ...state,
    // No budget is large enough to take these to their limits. The simulation does that.
    brokenTurns: 0,
    failedLookUps: 0,
    retries: isFinal ? 0 : state.retries,
    dueAt: isFinal ? null : state.dueAt,
    nextAttemptAt: next === null ? null : wait,
    settlesAt: isInGrace(settlesAt) ? SETTLED : settlesAt,
    waitReason: waitReason === 'PAUSED' ? waitReason : null,
    attempts: [],
    publishedAt: state.publishedAt && NOW,
    pendingFailure: codeOnly(state.pendingFailure),
    failure: codeOnly(state.failure),
    warning: codeOnly(state.warning),
  };
}

/** Changes every copy of the states: stored, in a worker's memory, and in the backup. */
function moveTimes(world, change, place) {
  const moved = (holder, index) => {
    const changes = (place === undefined || index === place) && change(holder.state);
    if (!changes) return holder;
    const nextAttemptAt = holder.state.nextAttemptAt && NOW;
    return { ...holder, state: { ...holder.state, nextAttemptAt, ...changes } };
  };
  world.rows = world.rows.map(moved);
  world.turns = world.turns.map((turn) => moved(turn, turn.place));
  world.backup &&= { ...world.backup, rows: world.backup.rows.map(moved) };
}

function settle(world, place) {
  const past = (time) => (isOpen(time) ? SETTLED : time);
  for (const turn of world.turns.filter((turn) => turn.place === place)) {
    turn.intent &&= { ...turn.intent, askedAt: BEFORE_SETTLING };
    if (isSettling(turn.state)) turn.look &&= { ...turn.look, startedAt: BEFORE_SETTLING };
  }
  moveTimes(
    world,
    (state) =>
      isSettling(state) && {
        settlesAt: past(state.settlesAt),
        earlierSettlesAt: past(state.earlierSettlesAt),
      },
    place,
  );
}

/** The timers that have yet to run out, as `[name, action, row]`. Only a settling time has a row. */
export function timersOf(world) {
  const waiting = world.rows.map(({ state }) => state).filter((s) => s.nextAttemptAt !== null);
  const timers = world.rows.flatMap((row, place) =>
    isSettling(row.state) ? [[`${row.id} settles`, (next) => settle(next, place), row]] : [],
  );
  const add = (name, applies, changes) => {
    if (!waiting.some(applies)) return false;
    return timers.push([name, (next) => moveTimes(next, (state) => applies(state) && changes)]);
  };
  add('the due time comes', ({ dueAt }) => dueAt > NOW, { dueAt: NOW });
  add('the lateness limit passes', isInTime, { dueAt: LATE });
  // Before the lateness limit, the end of the grace changes no decision.
  add('the grace for look-ups ends', (s) => s.dueAt === LATE && isInGrace(s.settlesAt), {
    settlesAt: PAST_GRACE,
  });
  return timers;
}

/** Puts what has been posted so far before the window of a delivery that is about to be sent. */
export function letAMinutePass(world) {
  world.posts = world.posts.map((post) => ({ ...post, landedAt: EARLIER }));
  moveTimes(
    world,
    ({ firstIntentAt, nextAttemptAt }) =>
      firstIntentAt === NOW && { firstIntentAt: EARLIER, nextAttemptAt },
  );
}
