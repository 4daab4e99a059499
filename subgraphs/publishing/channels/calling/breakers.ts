import { LRUCache } from 'lru-cache';
import { defineService } from '#shared/runtime';

const FAULTS_TO_OPEN = 5;
const OPEN_MS = 30_000;
/** While one call tests a host, the other callers wait this long before they ask again. */
const TEST_WAIT_MS = 1000;
const MAX_HOSTS = 10_000;

interface Breaker {
  faults: number;
  openUntil: number;
  isTesting: boolean;
}

/**
 * The circuit breakers of this process, each named by `breakerOf`. A library's breaker would wait or
 * throw, but a delivery needs to know when to try again.
 */
export class Breakers {
  /** A healthy host has no entry. */
  readonly #breakers = new LRUCache<string, Breaker>({ max: MAX_HOSTS });

  constructor(private readonly now: () => number = Date.now) {}

  /**
   * Returns null if the call may go ahead, and the caller must then `report` its outcome. Otherwise
   * it returns the time at which to ask again.
   */
  admit(host: string): Date | null {
    const breaker = this.#breakers.get(host);
    if (!breaker || breaker.faults < FAULTS_TO_OPEN) return null;
    if (this.now() < breaker.openUntil) return new Date(breaker.openUntil);
    if (breaker.isTesting) return new Date(this.now() + TEST_WAIT_MS);
    breaker.isTesting = true;
    return null;
  }

  /** The outcome `nothing` is for work that never reached the host, so it changes no count. */
  report(host: string, outcome: 'answered' | 'fault' | 'nothing'): void {
    const breaker = this.#breakers.get(host);
    if (outcome === 'answered') this.#breakers.delete(host);
    else if (outcome === 'fault') {
      this.#breakers.set(host, {
        faults: (breaker?.faults ?? 0) + 1,
        openUntil: this.now() + OPEN_MS,
        isTesting: false,
      });
    } else if (breaker) breaker.isTesting = false;
  }

  get openCount(): number {
    return [...this.#breakers.values()].filter(
      ({ faults, openUntil }) => faults >= FAULTS_TO_OPEN && openUntil > this.now(),
    ).length;
  }
}

export const breakersService = defineService('breakers', () => new Breakers());
