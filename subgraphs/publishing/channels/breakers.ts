import { LRUCache } from 'lru-cache';
import { defineService } from '#shared/runtime';

const FAULTS_TO_OPEN = 5;
const OPEN_MS = 30_000;
/** How soon the others ask again while one call tests the host. */
const TEST_WAIT_MS = 1000;
const MAX_HOSTS = 10_000;

interface Breaker {
  faults: number;
  openUntil: number;
  isTesting: boolean;
}

/**
 * One circuit breaker for each platform host, in this process. Not a library's, because a
 * delivery must learn when to come back rather than wait or throw.
 */
export class Breakers {
  /** A healthy host has no entry. */
  readonly #breakers = new LRUCache<string, Breaker>({ max: MAX_HOSTS });

  constructor(private readonly now: () => number = Date.now) {}

  /** Null if the call may go ahead, and must then be reported. Otherwise, when to ask again. */
  admit(host: string): Date | null {
    const breaker = this.#breakers.get(host);
    if (!breaker || breaker.faults < FAULTS_TO_OPEN) return null;
    if (this.now() < breaker.openUntil) return new Date(breaker.openUntil);
    if (breaker.isTesting) return new Date(this.now() + TEST_WAIT_MS);
    breaker.isTesting = true;
    return null;
  }

  /** `nothing` is for work that never reached the host, and so says nothing of it. */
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
