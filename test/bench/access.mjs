// What a warm access check costs as flags, segments and companies grow.
// Run `npm run build && node test/bench/access.mjs`. It measures CPU time, so other load matters little.
import { randomUUID } from 'node:crypto';
import { allowanceOf, systemCaller } from '../../dist/shared/contracts/index.js';
import { wireInProcess } from './in-process.mjs';
import { median, times, withPostgres } from './support.mjs';

const ROUNDS = 21;
const CHECKS_PER_ROUND = 20_000;
const SMALL = { flags: 10, segmentUsers: 10, companies: 10 };
const SCENARIOS = {
  '10 flags, a segment of 10, 10 companies': SMALL,
  '1,000 flags': { ...SMALL, flags: 1000 },
  'a segment of 10,000': { ...SMALL, segmentUsers: 10_000 },
  '20,000 companies': { ...SMALL, companies: 20_000 },
};
const FEATURE = 'channels';

function callerOf(actor) {
  return { ...systemCaller('bench', actor.companyId ?? null), actor };
}

/** A platform console on a database of its own, with a count of the statements that it runs. */
async function openConsole() {
  const { runtime, endpointOf } = await wireInProcess();
  const counter = { statements: 0 };
  runtime.connections.pool.on('acquire', () => counter.statements++);
  return { runtime, subgraph: endpointOf('platform-console'), counter };
}

/** The checked flag targets one segment, and is also an entitlement feature: the longest path. */
async function seed({ runtime, subgraph }, { flags, segmentUsers, companies }) {
  const create = async (type, input) => {
    const { data, errors } = await subgraph.execute(callerOf({ isOperator: true }), {
      query: `mutation ($input: Create${type}Input!) { made: create${type}(input: $input) { ... on ${type} { id } } }`,
      variables: { input },
    });
    if (!data?.made?.id) throw new Error(`No ${type} was made: ${JSON.stringify(errors)}`);
    return data.made.id;
  };
  const userIds = times(segmentUsers, () => randomUUID());
  const segmentIds = [await create('Segment', { name: 'Segment', userIds })];
  for (const id of [...times(flags - 1, (index) => `flag-${index}`), FEATURE]) {
    await create('FeatureFlag', { id, name: id, isEnabled: true, segmentIds });
  }
  const { rows } = await runtime.connections.pool.query(
    `insert into console.company (id, name, created_at)
     select gen_random_uuid(), 'Company', now() from generate_series(1, $1) returning id`,
    [companies],
  );
  // As many callers in every scenario, so that the benchmark's own memory does not differ.
  return times(CHECKS_PER_ROUND, (index) =>
    callerOf({ userId: userIds[index % segmentUsers], companyId: rows[index % companies].id }),
  );
}

const QUERY = { query: `{ featureAccess(feature: "${FEATURE}") { allowed } }` };
const CHECKS = {
  allowanceOf: async (subgraph, caller) =>
    (await subgraph.answer(caller, allowanceOf, { feature: FEATURE })).isAllowed,
  featureAccess: async (subgraph, caller) =>
    (await subgraph.execute(caller, QUERY)).data.featureAccess.allowed,
};

/** Microseconds of CPU for one check. */
async function measure({ subgraph, callers }, check) {
  const start = process.cpuUsage();
  for (const caller of callers) {
    if (!(await check(subgraph, caller))) throw new Error('A check was denied.');
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / callers.length;
}

async function compare(scenarios, check) {
  for (const scenario of scenarios) {
    await measure(scenario, check);
    Object.assign(scenario, { costs: [] }).counter.statements = 0;
  }
  // Taking turns spreads the machine's moods evenly over the scenarios.
  for (let round = 0; round < ROUNDS; round++) {
    for (const scenario of scenarios) scenario.costs.push(await measure(scenario, check));
  }
  return scenarios.map(({ name, costs, counter }) => ({
    scenario: name,
    'CPU µs a check': Number(median(costs).toFixed(2)),
    ratio: Number((median(costs) / median(scenarios[0].costs)).toFixed(2)),
    [`statements in ${ROUNDS * CHECKS_PER_ROUND} checks`]: counter.statements,
  }));
}

await withPostgres(async () => {
  const scenarios = [];
  for (const [name, size] of Object.entries(SCENARIOS)) {
    const scenario = { name, ...(await openConsole()) };
    scenarios.push(scenario);
    scenario.callers = await seed(scenario, size);
  }
  for (const [name, check] of Object.entries(CHECKS)) {
    console.log(name);
    console.table(await compare(scenarios, check));
  }
  for (const { runtime } of scenarios) await runtime.close();
});
