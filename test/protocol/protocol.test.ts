import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import { STATE_NAMES } from '../../subgraphs/publishing/delivery/protocol/state.js';
import { drawnChanges } from './drawing.mjs';
import { MUTATIONS } from './mutations.mjs';

const SLOW_MACHINE_MS = 600_000;
let worker;
let checks;
let simulation;

async function run(task, ...inputs) {
  const { port1, port2: port } = new MessageChannel();
  worker.postMessage({ task, inputs, port }, [port]);
  const [{ value, error }] = await once(port1, 'message');
  if (error) throw new Error(error);
  return JSON.parse(JSON.stringify(value));
}

beforeAll(async () => {
  worker = new Worker(new URL('./tasks.mjs', import.meta.url), { execArgv: [] });
  checks = await run('checkSmallBounds');
  simulation = await run('simulate', { deliveries: 20_000 });
}, SLOW_MACHINE_MS);

afterAll(() => worker.terminate());

describe('the exhaustive check', () => {
  test('finds no violation', () => {
    expect(checks.filter(({ violation }) => violation)).toEqual([]);
  });

  test('reaches every state, and every kind of ending', () => {
    const reached = checks.flatMap(({ changes }) => changes.map((change) => change.split('>')[1]));
    expect(new Set(reached)).toEqual(new Set(STATE_NAMES));
    expect(checks.flatMap(({ endings }) => endings)).toEqual(
      expect.arrayContaining([
        'PUBLISHED',
        'PUBLISHED REST_CANCELED',
        'FAILED FAULT',
        'FAILED MISSED',
        'UNCONFIRMED OUTCOME_UNKNOWN',
        'CANCELED',
        'HELD OVERDUE_AFTER_RESTORE',
        'HELD UNKNOWN_AFTER_RESTORE',
        'CANCELED UNKNOWN_AFTER_RESTORE live',
        'FAILED UNKNOWN_AFTER_RESTORE live',
      ]),
    );
    expect(checks.filter(({ endings }) => !endings.includes('PUBLISHED'))).toEqual([]);
  });
});

describe('the simulation', () => {
  test('finds no violation', () => {
    expect(simulation.totals.deliveries).toBe(20_000);
    expect(simulation.failures).toEqual([]);
  });

  test('settles nine unknown outcomes in ten by itself, where the platform shows them truly', () => {
    for (const name of ['plain text', 'shortened links, lag', 'enforced key']) {
      const { unknown, unknownLeft = 0 } = simulation.platforms[name];
      expect(unknown).toBeGreaterThan(100);
      expect(unknownLeft / unknown).toBeLessThan(0.1);
    }
  });
});

describe('each named assumption is needed', () => {
  test('a request that lands after its settling time makes a duplicate', async () => {
    const { violation } = await run(
      'check',
      'identical texts',
      { faults: 1 },
      { landsInTime: false },
    );
    expect(violation.kind).toBe('duplicate');
    expect(violation.trace[3]).toContain('times out while the request is on its way');
    expect(violation.trace.at(-1)).toContain('live: A.0 A.0+');
  });

  test("a restore while the old installation's request is on its way hides a live post", async () => {
    const budgets = { faults: 1, restores: 1, cancels: 1 };
    const { violation } = await run('check', 'a lone thread', budgets, { isRestoreOrderly: false });
    expect(violation.kind).toBe('ended-but-live');
  });

  test("someone else's identical post in the window is taken for Crier's", async () => {
    const until = 'published-not-live';
    const options = { deliveries: 20_000, allowsIdenticalPosts: true, until };
    expect((await run('simulate', options)).violations).toHaveProperty(until);
  });
});

describe('a fault that is put back is caught', () => {
  test.each(Object.keys(MUTATIONS))('%s', async (name) => {
    expect(await run('mutate', name)).toContain(MUTATIONS[name].causes);
  });

  test('a patch whose pattern is gone fails loudly', async () => {
    const patches = [['protocol/timing.ts', 'no such text', '']];
    await expect(run('load', { patches })).rejects.toThrow('A mutation is out of date');
  });
});

test("the manual's drawing has exactly the changes of state that were seen", () => {
  const seen = new Set([...checks, simulation].flatMap(({ changes }) => changes));
  expect(drawnChanges().sort()).toEqual([...seen].sort());
});
