// Gives equal worlds the same key, whichever worker is which and whatever their lease tokens are.
import { restoredRow } from '../model/people.mjs';
import { holdsLease } from '../model/turn.mjs';
import { abstractState, NOW } from './abstract-time.mjs';

export class WorldKeys {
  #numbers = new Map();
  #states = new Map();
  #numberOfState = new Map();
  #numberOfPart = new WeakMap();

  /** It also replaces each of the world's states with the one shared, abstract copy. */
  keyOf(world) {
    const { rows, turns, posts, requests, backup, budgets, isPaused } = world;
    const turnKeys = turns.map((turn) => this.#turnKey(world, turn)).sort();
    return [
      ...rows.map((row) => this.#number(this.#rowKey(row))),
      this.#part(posts, () => posts.map(({ id, landedAt }) => id + landedAt).sort()),
      this.#part(requests, () => requests.map(({ owner, step }) => owner + step).sort()),
      this.#part(budgets, () => Object.values(budgets)),
      // Two backups are the same if restoring them gives the same rows.
      backup ? this.#part(backup, () => this.#backupKeys(world)) : 0,
      Number(isPaused),
      ...turnKeys.map((key) => this.#number(key)),
    ].join();
  }

  #backupKeys(world) {
    const aside = { ...world, seen: new Set() };
    return world.backup.rows.map((row) => this.#rowKey(restoredRow(aside, row, NOW)));
  }

  #rowKey(row) {
    const { lease, isCancelRequested, isPostStarted, mustNotSend } = row;
    return `${this.#state(row)} ${+(lease !== null)}${+isCancelRequested}${+isPostStarted}${mustNotSend}`;
  }

  #turnKey(world, turn) {
    const { place, commands, known, isPostStarted, intent, look, unrecorded } = turn;
    const flags = `${+holdsLease(world, turn)}${+known.isCancelRequested}${+known.isPaused}${+isPostStarted}${+!unrecorded}`;
    const pending = intent ?? look;
    const call = pending ? this.#part(pending, () => [JSON.stringify(pending)]) : '';
    return `${place} ${this.#state(turn)} ${commands} ${flags} ${call}`;
  }

  #state(holder) {
    const known = this.#numberOfState.get(holder.state);
    if (known !== undefined) return known;
    const state = abstractState(holder.state);
    const text = JSON.stringify(state);
    if (!this.#states.has(text)) {
      this.#states.set(text, deepFreeze(state));
      this.#numberOfState.set(state, this.#states.size);
    }
    holder.state = this.#states.get(text);
    return this.#numberOfState.get(holder.state);
  }

  #part(value, describe) {
    if (!this.#numberOfPart.has(value))
      this.#numberOfPart.set(value, this.#number(describe().join()));
    return this.#numberOfPart.get(value);
  }

  #number(text) {
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.#numbers.size + 1);
    return this.#numbers.get(text);
  }
}

/** The real function gets only frozen states, so it would throw if it changed one. */
function deepFreeze(value) {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
