// How analytics' time and memory grow from 100,000 to 1,000,000 posts, on 50 channels over two years.
// Run `npm run build && node --expose-gc test/bench/analytics.mjs` on a quiet machine: it measures
// elapsed time. It calls the subgraph in process, without the gateway, and checks every answer.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { SCOPES, systemCaller } from '../../dist/shared/contracts/index.js';
import {
  CHANNELS,
  dateOf,
  DAYS,
  expectedMondaySlot,
  expectedTotals,
  insertHistory,
  likesOf,
  postIdOf,
} from './analytics-history.mjs';
import { wireInProcess } from './in-process.mjs';
import { median, rounded, times, withPostgres } from './support.mjs';

const POST_COUNTS = [100_000, 1_000_000];
/** PostgreSQL may change a prepared statement's plan after its fifth run. */
const WARM_UPS = 6;
const ROUNDS = 9;
const BATCHES_BETWEEN_SAMPLES = 10;
const MB = 2 ** 20;

const lastDays = (count) => ({ from: dateOf(DAYS - count), to: dateOf(DAYS - 1) });

async function openCrier() {
  const { runtime, endpointOf } = await wireInProcess();
  const companyId = randomUUID();
  const actor = { userId: randomUUID(), companyId, role: 'OWNER', scopes: SCOPES };
  const caller = { ...systemCaller('bench', companyId), actor };
  const ask = async (query, variables, subgraph = 'analytics') => {
    const { data, errors } = await endpointOf(subgraph).execute(caller, { query, variables });
    assert.equal(errors, undefined);
    return Object.values(data)[0];
  };
  return {
    runtime,
    pool: runtime.connections.pool,
    analytics: endpointOf('analytics'),
    caller,
    ask,
  };
}

async function seed({ pool, caller: { companyId }, ask, postCount }) {
  await pool.query(
    `insert into console.company (id, name, created_at) values ($1, 'Company', now())`,
    [companyId],
  );
  const connect = `mutation ($handle: String) {
    connectChannel(input: { platform: SANDBOX, handle: $handle }) { ... on Channel { id } } }`;
  const channelIds = [];
  for (const handle of times(CHANNELS, String))
    channelIds.push((await ask(connect, { handle }, 'publishing')).id);
  await insertHistory(pool, companyId, channelIds, postCount);
}

function askReport({ ask }, dayCount, selection) {
  const query = `query ($input: ReportInput!) { report(input: $input) { ... on Report { ${selection} } } }`;
  return ask(query, { input: lastDays(dayCount) });
}

async function reportOfDays(crier, dayCount) {
  const { totals, series } = await askReport(
    crier,
    dayCount,
    `totals { impressions engagements followerGrowth } trends { engagements { direction } }
     platforms { rank strengths } series { date engagementRate }`,
  );
  assert.deepEqual({ ...totals }, expectedTotals(dayCount));
  assert.equal(series.length, dayCount);
}

function askBestTimes({ ask }, options) {
  return ask(
    `query ($input: BestTimesInput!) { bestTimes(input: $input) { ... on BestTimes {
      postCount top { score } heatmap { postCount avgEngagement } } } }`,
    { input: { platform: 'SANDBOX', ...options } },
  );
}

const QUERIES = {
  async 'Post.metrics, a page of 20'({ ask, postCount }) {
    const first = Math.floor(Math.random() * (postCount - 20));
    const posts = await ask(
      `query ($posts: [_Any!]!) { _entities(representations: $posts) { ... on Post { metrics { likes } } } }`,
      { posts: times(20, (index) => ({ __typename: 'Post', id: postIdOf(first + index) })) },
    );
    assert.deepEqual(
      posts.map(({ metrics }) => metrics.likes),
      times(20, (index) => likesOf(first + index)),
    );
  },
  'report with trends and series, one year': (crier) => reportOfDays(crier, 365),
  'the same, two years': (crier) => reportOfDays(crier, DAYS),
  async 'report with top posts and content types, all posts'(crier) {
    const { topPosts, contentTypes } = await askReport(
      crier,
      DAYS,
      'topPosts { nodes { metrics { likes } } } contentTypes { postCount }',
    );
    assert.deepEqual(
      topPosts.nodes.map(({ metrics }) => metrics.likes),
      Array(20).fill(1008),
    );
    assert.deepEqual(
      contentTypes.map(({ postCount }) => postCount),
      Array(4).fill(crier.postCount / 4),
    );
  },
  async 'best times, computed'(crier) {
    const { postCount, heatmap } = await askBestTimes(crier, {
      timeZone: 'Asia/Kolkata',
      recencyWeight: 1,
    });
    assert.equal(postCount, crier.postCount);
    assert.deepEqual({ ...heatmap[24 + 9] }, crier.mondaySlot);
  },
  async 'best times, stored'(crier) {
    const { postCount, top } = await askBestTimes(crier, { timeZone: 'Europe/Berlin' });
    assert.deepEqual([postCount, top[0].score], [crier.postCount, 100]);
  },
};

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** For each size: the median time, and how much the heap grows in one run, garbage included. */
async function measureQuery(query, criers) {
  const durations = criers.map(() => []);
  // Taking turns spreads the machine's moods evenly over the sizes.
  for (let turn = 0; turn < WARM_UPS + ROUNDS; turn++) {
    for (const [index, crier] of criers.entries()) {
      const start = performance.now();
      await query(crier);
      if (turn >= WARM_UPS) durations[index].push(performance.now() - start);
    }
  }
  const results = [];
  for (const [index, crier] of criers.entries()) {
    const heapBefore = liveHeap();
    await query(crier);
    results.push({
      ms: median(durations[index]),
      bytes: process.memoryUsage().heapUsed - heapBefore,
    });
  }
  return results;
}

/** Its time, and the most that the heap held beyond garbage. */
async function measureExport({ analytics, caller, postCount }) {
  const heapBefore = liveHeap();
  const start = performance.now();
  const { body } = await analytics.serve(
    caller,
    { method: 'GET', path: '/reports/:file' },
    { params: { file: 'posts.csv' }, query: lastDays(DAYS) },
  );
  let [lines, batches, bytes, samplingMs] = [0, 0, 0, 0];
  for await (const batch of body) {
    lines += batch.toString().split('\r\n').length - 1;
    if (++batches % BATCHES_BETWEEN_SAMPLES > 0) continue;
    const pausedAt = performance.now();
    bytes = Math.max(bytes, liveHeap() - heapBefore);
    samplingMs += performance.now() - pausedAt;
  }
  assert.equal(lines, postCount + 1);
  return { ms: performance.now() - start - samplingMs, bytes };
}

function rowOf([small, large]) {
  return {
    'ms at 100k': rounded(small.ms),
    'ms at 1M': rounded(large.ms),
    ratio: rounded(large.ms / small.ms),
    'heap MB at 100k': rounded(small.bytes / MB),
    'heap MB at 1M': rounded(large.bytes / MB),
  };
}

assert(globalThis.gc, 'Run node with --expose-gc.');
await withPostgres(async () => {
  const criers = [];
  for (const postCount of POST_COUNTS) {
    const crier = {
      postCount,
      mondaySlot: expectedMondaySlot(postCount),
      ...(await openCrier()),
    };
    criers.push(crier);
    await seed(crier);
  }
  const table = {};
  for (const [name, query] of Object.entries(QUERIES)) {
    table[name] = rowOf(await measureQuery(query, criers));
  }
  table['CSV of all posts, once'] = rowOf([
    await measureExport(criers[0]),
    await measureExport(criers[1]),
  ]);
  console.table(table);
  for (const { runtime } of criers) await runtime.close();
});
