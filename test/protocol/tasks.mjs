// The work of protocol.test.ts. It runs in a thread of its own, because Jest's sandbox is far slower.
import { parentPort } from 'node:worker_threads';
import { BOUNDS, scenario } from './check/scenarios.mjs';
import { check } from './check/search.mjs';
import { MUTATIONS, SIMULATION } from './mutations.mjs';
import { loadRealCode } from './real-code.mjs';
import { simulate } from './simulation/run-seeds.mjs';

const code = loadRealCode();

const TASKS = {
  checkSmallBounds: () => BOUNDS.small.map((each) => check(code, each)),
  check: (...settings) => check(code, scenario(...settings)),
  simulate: (options) => simulate(code, options),
  load: (mutation) => Object.keys(loadRealCode(mutation)),

  /** Gives the kinds of violation that the mutant causes. A seed counts only if it fails alone too. */
  mutate(name) {
    const { by, causes, ...mutation } = MUTATIONS[name];
    const mutant = loadRealCode(mutation);
    if (by !== SIMULATION) return [check(mutant, by, causes).violation?.kind];
    const { lastSeed } = simulate(mutant, { deliveries: 40_000, until: causes });
    return Object.keys(simulate(mutant, { deliveries: 1, firstSeed: lastSeed }).violations);
  },
};

parentPort.on('message', ({ task, inputs, port }) => {
  try {
    port.postMessage({ value: TASKS[task](...inputs) });
  } catch (thrown) {
    port.postMessage({ error: thrown.stack });
  }
  port.close();
});
