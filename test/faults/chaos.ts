import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';

export const CALL_TIMEOUT_MS = 3000;
const EXPIRY_INTERVAL_MS = 500;

/** Numbers from 0 to 1 that follow from the seed. Which request gets which still depends on timing. */
export function seeded(seed: number) {
  const numbers = fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: 100_003 });
  let index = 0;
  return () => numbers[index++ % numbers.length] / 1_000_000;
}

/** Makes a share of each simulator's requests go wrong, most of all those that create a post. */
export function injectMishaps(simulators, random: () => number, count: (name: string) => void) {
  for (const simulator of simulators) {
    const mishaps = {
      'reset before storing': () => ({ kind: 'reset-before' }),
      'reset after storing': () => ({ kind: 'reset-after' }),
      'hang before storing': () => ({ kind: 'hang-before' }),
      'hang after storing': () => ({ kind: 'hang-after' }),
      '500 after storing': () => ({ kind: 'error-after' }),
      'unreadable answer': () => ({ kind: 'garble-after' }),
      'late arrival': () => ({ kind: 'late', delayMs: random() * 2 * CALL_TIMEOUT_MS }),
      'rate limit': () => ({ kind: 'answer', answer: simulator.rateLimitAnswer(1) }),
    };
    const names = Object.keys(mishaps);
    simulator.mishapFor = (request) => {
      // Nothing reads them here, and a long run would keep every upload.
      simulator.requests.length = 0;
      // A lost answer to a refresh spends a single-use token, which only a person can mend.
      if (/token|session/i.test(request.url.pathname)) return undefined;
      if (random() > (simulator.createsPost(request) ? 0.25 : 0.03)) return undefined;
      const name = names[Math.floor(random() * names.length)];
      count(name);
      return mishaps[name]();
    };
  }
}

/** Until `isOver`, expires tokens, and in turn kills a worker, PostgreSQL, the other worker and Redis. */
export async function wreakHavoc({ installation, accounts, random, count, isOver, gapMs }) {
  const blows = [
    ['killed worker', () => installation.killWorker(0)],
    ['PostgreSQL crash', () => installation.crashPostgres()],
    ['killed worker', () => installation.killWorker(1)],
    ['Redis restart', () => installation.restartRedis()],
  ];
  const strike = async () => {
    for (let turn = 0; turn < blows.length || !isOver(); turn++) {
      await sleep(gapMs * (0.5 + random()));
      const [name, blow] = blows[turn % blows.length];
      await blow();
      count(name);
    }
  };
  const renewable = accounts.filter(
    ({ simulator }) => simulator && !['MASTODON', 'FACEBOOK'].includes(simulator.platform),
  );
  const expire = async () => {
    for (; !isOver(); await sleep(EXPIRY_INTERVAL_MS)) {
      // Each only once: a second refusal right after a refresh rightly expires the channel.
      const [chosen] = renewable.splice(Math.floor(random() * renewable.length), 1);
      if (!chosen) return;
      chosen.simulator.expireAccessToken(chosen.account);
      count('expired token');
    }
  };
  await Promise.all([strike(), expire()]);
}
