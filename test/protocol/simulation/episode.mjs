// One seed's story: one channel and its deliveries, on virtual time, with an observer who sees all.
import { admitsDoubt, brokenInvariant, isAtRest } from '../model/invariants.mjs';
import { land } from '../model/platform.mjs';
import { newWorld } from '../model/store.mjs';
import { PLATFORMS } from './platforms.mjs';
import { answerLater, writePlot } from './plot.mjs';
import { randomFrom } from './random.mjs';
import { Workers } from './workers.mjs';

export const DELIVERIES_PER_SEED = 20;
const START = Date.UTC(2030, 0, 1);
const HORIZON_MS = 24 * 3_600_000;
/** An undisturbed delivery is live this soon after its time. */
const ON_TIME_MS = 2000;

export class Episode {
  /** Sorted so that the next event is the last. */
  #events = [];
  #records;

  constructor(code, seed, { seen, log, allowsIdenticalPosts = false }) {
    const random = (this.random = randomFrom(seed));
    const sendsDate = random.chance(0.9);
    // The named assumption: a platform that does not tell its time is less than an hour off.
    const reach = random.pick([0, 10, 3000, sendsDate ? 86_400 : 3000]);
    const clockOffsetMs = reach * random.between(-1000, 1000);
    const platform = { ...PLATFORMS[seed % PLATFORMS.length], sendsDate, clockOffsetMs };
    this.world = newWorld(code, platform, START, seen);
    this.world.random = random.next;
    this.world.maxRetries = random.pick([null, null, 2]);
    this.faultRate = random.pick([0.02, 0.1, 0.3]);
    this.log = log;
    this.allowsIdenticalPosts = allowsIdenticalPosts;
    this.#records = Array.from({ length: DELIVERIES_PER_SEED }, () => ({
      curse: random.chance(0.004) ? random.pick(['throws', 'no look-up']) : null,
      isDisturbed: false,
      wasUnknown: false,
      wasRestored: false,
      wasLeftToPerson: false,
      answered: null,
    }));
    this.workers = new Workers(this);
  }

  /** Gives the violations, and a record of each delivery. */
  run() {
    const { world } = this;
    writePlot(this, DELIVERIES_PER_SEED);
    this.workers.start();
    while (this.#events.length > 0 && world.now < START + HORIZON_MS) {
      const { at, action } = this.#events.pop();
      world.now = at;
      action();
    }
    const records = world.rows.map((row, place) => {
      this.#judge(row);
      if (!isAtRest(world, row)) this.#violate('never-ended', row);
      const isLive = world.posts.some(({ owner }) => owner === row.id);
      const isForgotten = ({ owner, content }) => owner === row.id && content !== row.content;
      return {
        ...this.#records[place],
        name: row.state.name,
        isLiveWithWarning: isLive && row.state.name !== 'HELD' && admitsDoubt(row),
        isLiveReworded: row.state.name === 'CANCELED' && world.posts.some(isForgotten),
      };
    });
    return { violations: world.violations, records };
  }

  after(delay, action) {
    const at = this.world.now + Math.round(delay);
    let index = this.#events.length;
    while (index > 0 && this.#events[index - 1].at <= at) index -= 1;
    this.#events.splice(index, 0, { at, action });
  }

  /** A person does something to a delivery, if Crier is running. */
  act(place, name, action) {
    if (!this.workers.isRunning) return;
    this.disturb(place);
    action(this.world.rows[place]);
    this.note(place, name);
    this.workers.wake(place);
  }

  land(request) {
    const { world, random } = this;
    const { platform } = world;
    const place = world.rows.findIndex(({ id }) => id === request.owner);
    const { content, state } = world.rows[place];
    const hasMedia = content.parts[request.step].mediaCount > 0;
    const isTimed = request.step === 0 && !this.#records[place].isDisturbed;
    if (isTimed && (!hasMedia || platform.canPrepareAhead) && world.now > state.dueAt + ON_TIME_MS)
      this.#violate('late', world.rows[place]);
    return land(world, request, {
      lagMs: random.between(0, platform.listingLagMs),
      processingMs: hasMedia && platform.processesPosts ? random.between(0, 300_000) : 0,
    });
  }

  alwaysThrows = (place) => this.#records[place].curse === 'throws';
  cannotBeLookedUp = (place) => this.#records[place].curse === 'no look-up';

  disturb(place) {
    this.#records[place].isDisturbed = true;
  }

  disturbAll(reason) {
    this.log?.(`${this.#clock()} ${reason}`);
    this.#records.forEach((_, place) => this.disturb(place));
  }

  noteRestore() {
    this.world.rows.forEach(({ state }, place) => {
      this.#records[place].answered = null;
      this.#records[place].wasRestored = state.restoreMark !== null && state.name !== 'FAILED';
      this.note(place, 'is restored');
    });
  }

  /** Called after everything that happens to a delivery. */
  note(place, what, turn) {
    const row = this.world.rows[place];
    const record = this.#records[place];
    const { name } = row.state;
    this.log?.(`${this.#clock()} ${row.id} ${what}: ${name}`, row.id);
    if (name === 'CHECKING' || turn?.state.name === 'CHECKING') record.wasUnknown = true;
    if (record.answered === row.state || !isAtRest(this.world, row)) return;
    record.answered = row.state;
    this.#judge(row);
    if (name === 'UNCONFIRMED' || name === 'HELD') record.wasLeftToPerson = true;
    if (name === 'UNCONFIRMED' || name === 'HELD' || name === 'FAILED') answerLater(this, place);
  }

  /** Crier must not give up where the listing is whole, and all else in it is plainly different. */
  noteFinding(place, { owner, step, content }, answer, finding) {
    const { world } = this;
    this.log?.(`${this.#clock()} ${owner} finds ${JSON.stringify({ finding, answer })}`, owner);
    const { topic } = content.parts[step];
    if (finding.outcome !== 'unclear' || answer.blindSpot !== null || topic === null) return;
    const isPlainlyDifferent = ({ post: { externalId } }) => {
      const listed = world.posts.find(({ id }) => id === externalId);
      const other = listed.content.parts[listed.step].topic;
      return other !== null && other !== topic;
    };
    if (answer.posts.every(isPlainlyDifferent)) this.#violate('gave-up', world.rows[place]);
  }

  #judge(row) {
    const kind = brokenInvariant(this.world, row);
    if (kind) this.#violate(kind, row);
  }

  #violate(kind, { id }) {
    const { violations } = this.world;
    if (!violations.some((known) => known.kind === kind && known.id === id))
      violations.push({ kind, id });
  }

  #clock() {
    return new Date(this.world.now).toISOString().slice(11, 23);
  }
}
