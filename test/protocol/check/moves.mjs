// Everything that can happen next in a world. A move is `{ name, kind, act }`, and `act` changes a copy.
// A `due` move must come in the end. A `poll` follows a short wait, while a timer is still running.
// A `chance` move need never come.
import * as people from '../model/people.mjs';
import { land, toPublished } from '../model/platform.mjs';
import * as shell from '../model/turn.mjs';
import { isSettling, letAMinutePass, NOW, SOON, timersOf } from './abstract-time.mjs';

const WORKERS = 2;
const { fault } = shell;

export function movesOf(world, { landsInTime = true, isRestoreOrderly = true }) {
  const moves = [];
  const offer = {
    due: (name, act, kind = 'due') => moves.push({ name, kind, act }),
    chance(budget, name, act) {
      if (budget !== null && !(world.budgets[budget] > 0)) return;
      const spend = (next) => {
        if (budget !== null) next.budgets = { ...next.budgets, [budget]: next.budgets[budget] - 1 };
        act(next);
      };
      moves.push({ name, kind: 'chance', act: spend });
    },
  };

  const timers = timersOf(world);
  // A step that touches nothing shared gives the same result whenever it is taken, so it goes first.
  const unshared = world.turns.findIndex((turn) => isUnshared(world, turn));
  if (unshared >= 0) {
    offerSteps(world, offer, world.turns[unshared], unshared);
    return moves;
  }
  world.requests.forEach((request, index) =>
    offer.due(`the slow request of ${request.owner} lands`, (next) => {
      next.requests = next.requests.toSpliced(index, 1);
      land(next, request);
    }),
  );
  world.rows.forEach((row, place) => {
    offerClaim(world, offer, row, place, timers.length > 0);
    offerDecisions(world, offer, row, place);
  });
  world.turns.forEach((turn, index) => offerSteps(world, offer, turn, index));
  offerRestore(world, offer, isRestoreOrderly);

  // Time passes freely, but to keep a worker from its work for that long counts as a fault.
  const isIdle = moves.every(({ kind }) => kind !== 'due') && !timers.some(([, , row]) => row);
  for (const [name, act, row] of timers) {
    // The named assumption: a request lands, or is lost for good, before its settling time.
    if (landsInTime && world.requests.some(({ owner }) => owner === row?.id)) continue;
    if (row ? !isCalling(world, row) : isIdle) offer.due(name, act);
    else offer.chance('faults', name, act);
  }
  return moves;
}

const isUnshared = (world, turn) =>
  shell.holdsLease(world, turn) ? turn.commands[0] === 'prepare' : turn.commands[0] !== 'send';

const isCalling = ({ turns }, { state, lease }) =>
  state.name === 'SENDING' && turns.some((turn) => turn.lease === lease);

function offerClaim(world, offer, { id, state, lease }, place, isTimerRunning) {
  const { nextAttemptAt } = state;
  if (nextAttemptAt === null || nextAttemptAt > SOON || world.turns.length >= WORKERS) return;
  const act = (next) => next.turns.push(shell.startTurn(next, place));
  if (world.turns.some((turn) => turn.lease === lease))
    offer.chance('faults', `the lease on ${id} expires, and the other worker claims it`, act);
  else
    offer.due(`a worker claims ${id}`, act, nextAttemptAt > NOW && isTimerRunning ? 'poll' : 'due');
}

function offerSteps(world, offer, turn, index) {
  const hasLease = shell.holdsLease(world, turn);
  const who = `${world.rows[turn.place].id}'s ${hasLease ? '' : 'old '}worker`;
  const on = (act) => (next) => act(next, next.turns[index]);
  const step = (name, act) => offer.due(`${who} ${name}`, on(act));
  const mishap = (name, act) => offer.chance('faults', `${who} ${name}`, on(act));
  const [command] = turn.commands;

  mishap('crashes', (_, own) => (own.commands = []));
  if (shell.isWrite(turn)) {
    step(`${hasLease ? 'does' : 'is fenced off from'} ${command}`, shell.write);
    if (turn.unrecorded && hasLease) mishap('cannot record the post', shell.failToRecord);
  } else if (command === 'prepare') {
    const prepared = (next, own) => shell.tell(next, own, { type: 'prepared' });
    step('has prepared', prepared);
    for (const kind of ['unavailable', 'rejected'])
      mishap(`cannot prepare: ${kind}`, (next, own) =>
        shell.tell(next, own, { type: 'prepare-failed', fault: fault(kind), wasCalled: true }),
      );
    if (canOpenLaterWindow(world, turn))
      offer.chance(
        null,
        `${who} has prepared, a minute later`,
        on((next) => {
          letAMinutePass(next);
          prepared(next, next.turns[index]);
        }),
      );
  } else if (command === 'send') {
    offerSends(step, mishap);
  } else if (turn.look.answer) {
    step("reads the channel's records, and judges", shell.judgeAnswer);
  } else {
    step("reads the platform's answer to a look-up", shell.askPlatform);
    for (const kind of ['unknown', 'rate-limited'])
      mishap(`cannot look up: ${kind}`, (next, own) =>
        shell.tell(next, own, { type: 'look-up-failed', fault: fault(kind) }),
      );
  }
}

function canOpenLaterWindow({ posts, rows, turns, budgets }, { state }) {
  // A restore gives all deliveries one window.
  if ('restores' in budgets) return false;
  const isUnrecorded = ({ owner, landedAt }) =>
    owner !== null && landedAt === NOW && !rows.find(({ id }) => id === owner).state.steps[0]?.post;
  return (
    state.firstIntentAt === null && posts.some(isUnrecorded) && !turns.some((t) => t.look?.answer)
  );
}

/** A call that is slow but answered is the same as one that starts late, so it needs no move. */
function offerSends(step, mishap) {
  const sending = (act) => (next, own) => {
    const request = shell.beginSend(next, own);
    if (request) act(next, own, request);
  };
  const failing = (kind, effect) =>
    sending((next, own, request) => {
      effect?.(next, request);
      shell.failSend(next, own, fault(kind));
    });
  const delay = (next, request) => (next.requests = [...next.requests, request]);

  step(
    'sends, if its intent is fresh',
    sending((next, own, request) => shell.finishSend(next, own, toPublished(land(next, request)))),
  );
  mishap('sends, and the request is lost', failing('unknown'));
  mishap('sends, and the answer is lost or unreadable', failing('unknown', land));
  mishap('sends, and times out while the request is on its way', failing('unknown', delay));
  mishap('sends, and is told "duplicate" of a post that was made', failing('suspect', land));
  mishap('sends, and is told "duplicate" of no post', failing('suspect'));
  for (const kind of ['unavailable', 'rate-limited', 'rejected'])
    mishap(`sends, and is refused: ${kind}`, failing(kind));
}

function offerDecisions(world, offer, row, place) {
  const { id, state } = row;
  const on = (act, value) => (next) => act(next, next.rows[place], value);
  if (!world.code.hasEnded(state) || state.name === 'FAILED')
    offer.chance('cancels', `a person cancels ${id}`, on(people.cancel));
  if (!row.isPostStarted && (state.dueAt === null || state.dueAt > NOW))
    offer.chance(null, `a person has ${id} sent now`, on(people.schedule, NOW));

  if (state.name === 'FAILED')
    offer.chance('decisions', `a person retries ${id}`, on(people.retry));
  // The named assumption: a person checks the account after the settling time, and sees the truth.
  if ((state.name !== 'UNCONFIRMED' && state.name !== 'HELD') || isSettling(state)) return;
  const post = people.livePostOf(world, row);
  if (!post) return offer.chance('decisions', `a person retries ${id}`, on(people.retry));
  offer.chance('decisions', `a person confirms ${id}`, on(people.confirm, toPublished(post)));
  if (row.content.parts.length === 1)
    offer.chance('decisions', `a person confirms ${id} without its id`, on(people.confirm, null));
}

function offerRestore(world, offer, isRestoreOrderly) {
  offer.chance('restores', 'a backup is taken', (next) => (next.backup = people.backUp(next)));
  // A pause only stops sends, so a resume changes nothing while nothing may be sent or tries to be.
  const maySend = ({ state, mustNotSend }) =>
    state.waitReason === 'PAUSED' || (!mustNotSend && !world.code.hasEnded(state));
  if (world.isPaused && world.rows.some(maySend))
    offer.chance(null, 'a person resumes publishing', people.resume);
  if (!world.backup) return;
  // The named assumption: the old installation is stopped, and its requests have landed.
  if (world.requests.length > 0 && isRestoreOrderly) return;
  offer.chance(null, 'the backup is restored', (next) => {
    people.restore(next, next.backup);
    next.backup = null;
    next.turns = [];
  });
}
