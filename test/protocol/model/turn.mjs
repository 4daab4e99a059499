// A worker's turn, as worker/turn.ts and worker/look-up.ts take it, cut into the steps between
// which anything else can happen. A turn is over when it has no commands left.
import { lookUp, platformTimeOf } from './platform.mjs';
import * as store from './store.mjs';

export const fault = (kind, retryAt) => ({
  kind,
  code: 'FAULT',
  message: 'The call failed.',
  retryAt: retryAt === undefined ? undefined : new Date(retryAt),
});

export const holdsLease = (world, turn) => world.rows[turn.place].lease === turn.lease;

/** `lagMs` is how long the claim's answer took, which is how far the turn's time is behind. */
export function startTurn(world, place, lagMs = 0) {
  const row = world.rows[place];
  store.claim(world, row);
  const { state, content, lease, isPostStarted } = row;
  const needsSteps = state.steps.length === 0 && state.brokenTurns < world.code.MAX_BROKEN_TURNS;
  const turn = {
    place,
    lease,
    content,
    isPostStarted,
    state: needsSteps ? { ...state, steps: content.parts.map(toStep) } : state,
    known: store.readConditions(world, row),
    lagMs: 0,
    commands: [],
    /** When it asked to store its intent, and what forbade a send at that moment. */
    intent: null,
    /** The look-up in progress. */
    look: null,
    unrecorded: null,
  };
  tell(world, turn, { type: 'claimed' });
  turn.lagMs = lagMs;
  return turn;
}

function toStep({ role, text, mediaCount }, index) {
  const attachments = Array(mediaCount).fill('media');
  return { role, text, attachments, key: `${index}`, checkpoint: {}, post: null, isDone: false };
}

export function tell(world, turn, event) {
  const conditions = {
    ...turn.known,
    now: world.now - turn.lagMs,
    random: world.random(),
    isPostStarted: turn.isPostStarted,
    canPrepareAhead: world.platform.canPrepareAhead,
  };
  const { state, commands } = store.apply(world, turn.state, { ...event, conditions });
  turn.state = state;
  goOn(world, turn, commands);
}

function goOn(world, turn, commands) {
  turn.commands = commands;
  if (commands[0] !== 'send') turn.intent = null;
  turn.look =
    commands[0] === 'look-up'
      ? { startedAt: world.now - turn.lagMs, assumedOffsetMs: null, answer: null }
      : null;
}

export const isWrite = ({ commands: [command] }) =>
  command !== 'prepare' && command !== 'send' && command !== 'look-up';

/** Carries out a command that writes. Without the lease it writes nothing, and the turn is over. */
export function write(world, turn) {
  const row = world.rows[turn.place];
  const [command, ...rest] = turn.commands;
  if (!holdsLease(world, turn)) return goOn(world, turn, []);
  turn.unrecorded = null;
  if (command === 'store-intent') return storeIntent(world, turn, row);
  if (command === 'save') store.save(row, turn.state);
  else if (command === 'finish') store.finish(row, turn.state);
  else if (command.startsWith('release')) store.release(world, row, turn.state, turn.known);
  else throw new Error(`A worker cannot carry out ${command}.`);
  return goOn(world, turn, rest);
}

function storeIntent(world, turn, row) {
  const forbiddenBy = row.mustNotSend ?? (store.isTimeToSend(world, row) ? null : 'barred');
  turn.intent = { askedAt: world.now, forbiddenBy };
  const settlesAt = store.storeIntent(world, row, turn.state);
  if (settlesAt !== null) return tell(world, turn, { type: 'intent-stored', settlesAt });
  turn.known = store.readConditions(world, row);
  return tell(world, turn, { type: 'intent-refused' });
}

/** Storing a post that the platform has named throws. This is `reportUnrecordedPost`. */
export function failToRecord(world, turn) {
  const post = turn.unrecorded;
  turn.unrecorded = null;
  turn.state = world.rows[turn.place].state;
  tell(world, turn, { type: 'record-failed', post });
}

export function requestOf(world, { place, state, content }) {
  const step = store.doneCount(state);
  const parentId = state.steps[step - 1]?.post.externalId ?? null;
  return { owner: world.rows[place].id, step, parentId, content };
}

/** Gives the request that leaves the worker, or null if the intent has grown too old to use. */
export function beginSend(world, turn) {
  const { askedAt, forbiddenBy } = turn.intent;
  if (world.now - askedAt > world.code.INTENT_LIFETIME_MS) {
    failSend(world, turn, fault('not-ready', world.now));
    return null;
  }
  const request = requestOf(world, turn);
  if (forbiddenBy)
    world.violations = [...world.violations, { kind: `sent-${forbiddenBy}`, id: request.owner }];
  return request;
}

export function failSend(world, turn, failure, wasCalled = true) {
  tell(world, turn, { type: 'send-failed', fault: failure, wasCalled });
}

export function finishSend(world, turn, post) {
  turn.unrecorded = post;
  tell(world, turn, { type: 'sent', post });
}

/** The first half of a look-up: the platform answers. */
export function askPlatform(world, turn) {
  const since = world.code.listingStart(turn.state.firstIntentAt, turn.look.assumedOffsetMs ?? 0);
  const answer = lookUp(world, requestOf(world, turn), since);
  turn.look = { ...turn.look, answer, platformTime: platformTimeOf(world) };
}

/** The second half: the database is read. Gives the finding, or null if it must ask again. */
export function judgeAnswer(world, turn) {
  const { answer, platformTime, assumedOffsetMs, startedAt } = turn.look;
  const clockOffsetMs = world.code.clockOffsetOf(platformTime, world.now);
  const isListing = answer.outcome === 'listed';
  if (isListing && assumedOffsetMs === null && world.code.isFarOff(clockOffsetMs)) {
    turn.look = { startedAt, assumedOffsetMs: clockOffsetMs, answer: null };
    return null;
  }
  const finding = isListing ? matchListing(world, turn, answer, clockOffsetMs) : answer;
  tell(world, turn, { type: 'looked-up', finding, startedAt });
  return finding;
}

function matchListing(world, { place, state }, listing, clockOffsetMs) {
  const { steps, firstIntentAt, settlesAt, restoreMark } = state;
  const done = store.doneCount(state);
  const { text, attachments } = steps[done];
  const isRestored = restoreMark !== null;
  const step = { text, mediaCount: attachments.length, firstIntentAt, settlesAt, isRestored };
  const search = { step, listing, clockOffsetMs };
  const suspects = world.code.findSuspects(search);
  const records =
    suspects.length === 0 || done > 0
      ? { recordedIds: steps.flatMap(({ post }) => post?.externalId ?? []), rivals: [] }
      : store.readChannelRecords(world, world.rows[place]);
  return world.code.judgeListing(search, suspects, records);
}
