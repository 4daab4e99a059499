// The rows of one channel's deliveries, and the statements of delivery/store/ and worker/lease.ts.
// Each function is one transaction. A row's `state` is replaced and never changed, so it can be shared.

export function newWorld(code, platform, now, seen) {
  return {
    code,
    platform,
    now,
    /** Collects every change of state, as "READY>SENDING". */
    seen,
    random: () => 0,
    isPaused: false,
    channelStatus: 'ACTIVE',
    maxLatenessMinutes: 60,
    maxRetries: null,
    leasesGiven: 0,
    rows: [],
    posts: [],
    violations: [],
  };
}

/** `content` is `{ parts: [{ role, text, mediaCount }], isPrivate }`. A draft has no `dueAt`. */
export function addRow(world, id, content, dueAt) {
  const row = {
    id,
    content,
    lease: null,
    isCancelRequested: false,
    isPostStarted: false,
    /** Crier has no such column. It is the observer's note of why nothing more may be sent. */
    mustNotSend: null,
    state: {
      name: 'READY',
      attempts: [],
      ...world.code.FRESH_STEP,
      publishedAt: null,
      failure: null,
    },
  };
  restart(world, row, dueAt);
  world.rows.push(row);
  return row;
}

/** Runs the real function, and notes the change of state. */
export function apply(world, state, event) {
  const next = world.code.transition(state, event);
  if (next.state.name !== state.name) world.seen.add(`${state.name}>${next.state.name}`);
  return next;
}

export const doneCount = ({ steps }) => steps.filter(({ isDone }) => isDone).length;
export const settlingOf = ({ code, platform }) => code.settlingMs(30_000, platform.listingLagMs);

/** `restartingAt` in unsent-deliveries.store.ts. */
export function restart({ code, now }, row, dueAt) {
  const isRestored = row.state.restoreMark !== null;
  const lead = row.content.parts[0].mediaCount > 0 ? code.PREPARE_AHEAD_MS : 0;
  const firstTurn = isRestored ? now : Math.min(dueAt, Math.max(now, dueAt - lead));
  row.lease = null;
  row.state = {
    ...row.state,
    name: isRestored ? 'RESTORED' : 'READY',
    dueAt,
    nextAttemptAt: dueAt === null ? null : firstTurn,
    steps: [],
    warning: null,
    waitReason: null,
    brokenTurns: 0,
    retries: 0,
    failedLookUps: 0,
    isResendAsked: false,
    pendingFailure: null,
    restoreMark: isRestored ? 'REVIEWED' : null,
  };
}

/** `claimDeliveries`. The caller decides that the row's time has come and that its lease is free. */
export function claim(world, row) {
  const { name, dueAt, brokenTurns } = row.state;
  const isHeld = world.isPaused || world.channelStatus === 'EXPIRED';
  row.isPostStarted ||= !isHeld && dueAt <= world.now && name !== 'RESTORED' && name !== 'HELD';
  if (row.lease !== null) row.state = { ...row.state, brokenTurns: brokenTurns + 1 };
  row.lease = ++world.leasesGiven;
}

export function readConditions({ isPaused, channelStatus, maxLatenessMinutes, maxRetries }, row) {
  const { isCancelRequested } = row;
  return { isPaused, channelStatus, maxLatenessMinutes, maxRetries, isCancelRequested };
}

/** `MAY_SEND`, without the cancel flag. */
export function isTimeToSend(world, { state: { dueAt } }) {
  const { now, isPaused, channelStatus, maxLatenessMinutes } = world;
  const isInTime = dueAt <= now && now <= dueAt + maxLatenessMinutes * 60_000;
  return isInTime && !isPaused && channelStatus === 'ACTIVE';
}

function stored(state, nextAttemptAt = state.nextAttemptAt) {
  const isSame = state.earlierSettlesAt === undefined && state.nextAttemptAt === nextAttemptAt;
  return isSame ? state : { ...state, earlierSettlesAt: undefined, nextAttemptAt };
}

export function save(row, state) {
  row.state = stored(state, row.state.nextAttemptAt);
  row.isPostStarted ||= doneCount(state) > 0;
}

/** Gives the settling time, or null if the guard refuses. */
export function storeIntent(world, row, state) {
  if (row.isCancelRequested || !isTimeToSend(world, row)) return null;
  const settlesAt = world.now + settlingOf(world);
  row.state = { ...stored(state, row.state.nextAttemptAt), settlesAt };
  return settlesAt;
}

export function release(world, row, state, known) {
  const isWoken =
    (state.waitReason === 'PAUSED' && !world.isPaused) ||
    (state.waitReason === 'CHANNEL_EXPIRED' && world.channelStatus !== 'EXPIRED') ||
    row.isCancelRequested !== known.isCancelRequested;
  row.state = stored(state, isWoken ? world.now : state.nextAttemptAt);
  row.isPostStarted ||= doneCount(state) > 0;
  row.lease = null;
}

export function finish(row, state) {
  row.state = stored(state);
  row.isPostStarted = true;
  row.lease = null;
}

/** `wakeBlockedDeliveries`. */
export function wakeBlocked({ rows, now }) {
  for (const row of rows) {
    const { waitReason, nextAttemptAt } = row.state;
    if (nextAttemptAt !== null && (waitReason === 'PAUSED' || waitReason === 'CHANNEL_EXPIRED'))
      row.state = { ...row.state, nextAttemptAt: now };
  }
}

/** `readChannelRecords`, less the conditions that only keep its result small. */
export function readChannelRecords({ rows }, own) {
  const records = { recordedIds: [], rivals: [] };
  for (const { id, state, content } of rows) {
    if (id === own.id) continue;
    const { steps, firstIntentAt, settlesAt, nextAttemptAt } = state;
    if (steps[0]?.post) records.recordedIds.push(steps[0].post.externalId);
    else if (settlesAt !== null) {
      const [{ text, mediaCount }] = content.parts;
      const isActive = nextAttemptAt !== null;
      const times = { firstIntentAt: firstIntentAt ?? 0, settlesAt };
      records.rivals.push({ text, mediaCount, isActive, ...times });
    }
  }
  return records;
}
