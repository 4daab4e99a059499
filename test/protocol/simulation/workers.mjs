// Workers that take turns on virtual time, and the faults that they meet.
import { copiesOf, toPublished } from '../model/platform.mjs';
import * as shell from '../model/turn.mjs';

const { fault } = shell;
const SECOND = 1000;
const CALL_TIMEOUT_MS = 30 * SECOND;

export class Workers {
  /** Nothing of an installation runs once it has been stopped. */
  #installation = 0;
  #isRunning = true;
  #jobs = [];
  #leaseEnds = [];
  /** For each step's key, the container that the platform is working on or has given up. */
  #containers = new Map();

  constructor(episode) {
    this.episode = episode;
    this.world = episode.world;
    this.random = episode.random;
    const { between, pick } = this.random;
    this.clockErrors = [0, 1].map(() => pick([0, 10, 600, 86_400]) * between(-SECOND, SECOND));
  }

  get isRunning() {
    return this.#isRunning;
  }

  stop() {
    this.#installation += 1;
    this.#isRunning = false;
  }

  start() {
    this.#isRunning = true;
    this.wakeAll();
  }

  wakeAll() {
    this.world.rows.forEach((_, place) => this.wake(place));
  }

  /** A delivery has one job, and a newer one replaces it. */
  wake(place) {
    const { state, lease } = this.world.rows[place];
    const job = (this.#jobs[place] = (this.#jobs[place] ?? 0) + 1);
    const freeAt = lease === null ? 0 : this.#leaseEnds[place];
    if (state.nextAttemptAt === null || freeAt === Infinity || !this.#isRunning) return;
    const delay = Math.max(state.nextAttemptAt, freeAt, this.world.now) - this.world.now;
    this.#later(delay + this.random.between(1, 250), () => {
      if (this.#jobs[place] !== job) return;
      this.#leaseEnds[place] = Infinity;
      const turn = shell.startTurn(this.world, place, this.random.between(0, 50));
      turn.clockError = this.random.pick(this.clockErrors);
      this.episode.note(place, 'is claimed');
      this.#goOn(turn);
    });
  }

  #later(delay, action) {
    const installation = this.#installation;
    this.episode.after(delay, () => installation === this.#installation && action());
  }

  #meets(turn, share) {
    const isMet = this.random.chance(share * this.episode.faultRate);
    if (isMet) this.episode.disturb(turn.place);
    return isMet;
  }

  #leaveLease(turn, delay) {
    if (!shell.holdsLease(this.world, turn)) return;
    this.#leaseEnds[turn.place] = this.world.now + delay;
    this.wake(turn.place);
  }

  /** Between any two steps a worker may die, throw, or be frozen for longer than its lease. */
  #goOn(turn) {
    const { world, random, episode } = this;
    if (turn.commands.length === 0) return this.wake(turn.place);
    const isPoisoned = episode.alwaysThrows(turn.place) && !shell.isWrite(turn);
    if (isPoisoned || this.#meets(turn, 0.05)) {
      episode.note(turn.place, 'loses its worker, or its turn throws');
      if (!turn.unrecorded || random.chance(0.9))
        return this.#leaveLease(turn, random.between(1, 20) * SECOND);
      if (shell.holdsLease(world, turn)) shell.failToRecord(world, turn);
    }
    const isFrozen = this.#meets(turn, 0.03);
    if (isFrozen) this.#leaveLease(turn, 20 * SECOND);
    return this.#later(isFrozen ? random.between(5, 150) * SECOND : random.between(2, 150), () => {
      if (isFrozen) this.#leaveLease(turn, Infinity);
      world.code.processClock.now = world.now + turn.clockError;
      const [command] = turn.commands;
      const duration = this.#step(turn, command);
      episode.note(turn.place, command, turn);
      if (duration) this.#later(duration.ms, () => (duration.then(), this.#goOn(turn)));
      else this.#goOn(turn);
    });
  }

  /** A step that takes a while gives `{ ms, then }`. */
  #step(turn, command) {
    if (command === 'send') return this.#send(turn);
    if (command === 'prepare') return this.#prepare(turn);
    if (command === 'look-up') this.#lookUp(turn);
    else shell.write(this.world, turn);
    return null;
  }

  #refusal() {
    const { world, random } = this;
    const kind = random.pick([
      'unavailable',
      'unavailable',
      'unavailable',
      'rate-limited',
      'rejected',
    ]);
    return fault(
      kind,
      kind === 'rate-limited' ? world.now + random.between(1, 900) * SECOND : undefined,
    );
  }

  /** Media is uploaded, and then takes the platform 20 s to process. */
  #prepare(turn) {
    const { world, random } = this;
    const tell = (event) => shell.tell(world, turn, event);
    const fail = (failure) => tell({ type: 'prepare-failed', fault: failure, wasCalled: true });
    const { attachments, checkpoint } = turn.state.steps.find(({ isDone }) => !isDone);
    if (this.#meets(turn, 0.05)) tell({ type: 'worker-busy' });
    else if (attachments.length === 0) tell({ type: 'prepared' });
    else if (this.#meets(turn, 0.3)) fail(this.#refusal());
    else if (checkpoint.readyAt > world.now) fail(fault('not-ready', checkpoint.readyAt));
    else if (checkpoint.readyAt) tell({ type: 'prepared' });
    else {
      const then = () => {
        tell({ type: 'checkpoint-made', checkpoint: { readyAt: world.now + 20 * SECOND } });
        turn.commands = [...turn.commands, 'prepare'];
      };
      return { ms: random.between(1, 15) * SECOND, then };
    }
    return null;
  }

  #send(turn) {
    const { world, random, episode } = this;
    const request = shell.beginSend(world, turn);
    if (!request) return null;
    const failing = (failure, ms = 100, wasCalled = true) => ({
      ms,
      then: () => shell.failSend(world, turn, failure, wasCalled),
    });
    if (this.#meets(turn, 0.5)) return failing(this.#refusal(), 100, random.chance(0.8));

    const container = this.#containerOf(request);
    const arrive = () => (container.failure ? null : episode.land(request));
    if (this.#meets(turn, 1)) {
      const fate = random.pick(['is lost', 'lands', 'lands', 'lands late']);
      episode.note(turn.place, `gets no clear answer, and the request ${fate}`);
      if (fate === 'lands') arrive();
      if (fate === 'lands late') episode.after(random.between(1, 2 * CALL_TIMEOUT_MS), arrive);
      const kind = random.chance(0.05) ? 'suspect' : 'unknown';
      return failing(fault(kind), random.pick([100, CALL_TIMEOUT_MS]));
    }
    const { enforcesKey, processesPosts } = world.platform;
    const isNew = copiesOf(world, request.owner, request.step).length === 0;
    if (enforcesKey && processesPosts && isNew && this.#meets(turn, 0.3)) {
      container.failure = fault(random.pick(['rejected', 'unavailable']));
      return failing(fault('accepted', world.now + 5 * SECOND));
    }
    const post = toPublished(arrive());
    return { ms: random.between(50, 500), then: () => shell.finishSend(world, turn, post) };
  }

  #containerOf({ owner, step }) {
    const key = `${owner}.${step}`;
    if (this.#containers.get(key)?.failure !== null) this.#containers.set(key, { failure: null });
    return this.#containers.get(key);
  }

  #lookUp(turn) {
    const { world, random, episode } = this;
    const request = shell.requestOf(world, turn);
    if (turn.look.answer) {
      const { answer } = turn.look;
      const finding = shell.judgeAnswer(world, turn);
      if (finding) episode.noteFinding(turn.place, request, answer, finding);
    } else if (episode.cannotBeLookedUp(turn.place) || this.#meets(turn, 0.5)) {
      const kind = random.chance(0.8) ? 'unknown' : 'rate-limited';
      const failure = fault(kind, world.now + random.between(1, 900) * SECOND);
      shell.tell(world, turn, { type: 'look-up-failed', fault: failure });
    } else {
      shell.askPlatform(world, turn);
      const failure = this.#containers.get(`${request.owner}.${request.step}`)?.failure;
      if (failure) turn.look.answer = { outcome: 'failed', fault: failure };
    }
  }
}
