import { setTimeout as sleep } from 'node:timers/promises';
import {
  ask,
  median,
  mutate,
  newCompany,
  percentile,
  rounded,
  startCrier,
  until,
  usageOf,
} from './support.mjs';

const IDLE_MINUTES = Number(process.env.CRIER_BENCH_IDLE_MINUTES ?? 5);
const SINGLE_POSTS = 20;

/** One Crier on its embedded PostgreSQL: how it starts, how punctual it is, and what it costs at rest. */
export default async function footprint() {
  const timedStart = async (settings) => {
    const began = performance.now();
    const crier = await startCrier(settings);
    return { crier, seconds: (performance.now() - began) / 1000 };
  };
  const first = await timedStart({ DATABASE_URL: undefined });
  let { crier } = first;
  const restarts = [];
  for (let round = 0; round < 3; round++) {
    await crier.stop();
    const next = await timedStart(crier.settings);
    restarts.push(next.seconds);
    crier = next.crier;
  }

  const lateness = await latenessOfSinglePosts(await newCompany(crier));
  const samples = [];
  for (let minute = 0; minute <= IDLE_MINUTES; minute++) {
    await sleep(minute === 0 ? 30_000 : 60_000);
    samples.push(usageOf(crier.child.pid));
  }
  await crier.stop();
  return {
    'first start, s': rounded(first.seconds, 1),
    'later start, s': rounded(median(restarts), 1),
    'idle lateness at p50, ms': median(lateness),
    'idle lateness, least and most, ms': `${percentile(lateness, 0)}, ${percentile(lateness, 1)}`,
    'idle memory each minute, MB': samples.map(({ megabytes }) => rounded(megabytes, 0)).join(' '),
    'idle CPU, % of a core': rounded(
      ((samples.at(-1).cpuSeconds - samples[0].cpuSeconds) / (IDLE_MINUTES * 60)) * 100,
    ),
  };
}

/** Until each is recorded as published. Their times fall at every point of the worker's polling. */
async function latenessOfSinglePosts(company) {
  const channel = await mutate(company, 'connectChannel', '... on Channel { id }', {
    platform: 'SANDBOX',
    handle: 'bench',
  });
  const start = Date.now() + 3000;
  for (let index = 0; index < SINGLE_POSTS; index++) {
    await mutate(company, 'createPost', '__typename', {
      text: `Post ${index}`,
      channelIds: [channel.id],
      schedule: { at: new Date(start + index * 537) },
      submit: true,
    });
  }
  const published = async () =>
    (
      await ask(
        company,
        '{ posts(filter: { status: [PUBLISHED] }) { nodes { scheduledAt deliveries { publishedAt } } } }',
      )
    ).nodes;
  await until(async () => (await published()).length === SINGLE_POSTS, 60_000, 2000);
  return (await published()).map(
    ({ scheduledAt, deliveries }) =>
      Date.parse(deliveries[0].publishedAt) - Date.parse(scheduledAt),
  );
}
