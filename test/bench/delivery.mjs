import assert from 'node:assert/strict';
import { once } from 'node:events';
import { DELIVERY_LANE } from '../../dist/subgraphs/publishing/delivery/delivery-schedule.js';
import { createDatabase, runSql } from '../support/processes.mjs';
import {
  mutate,
  newCompany,
  percentile,
  rounded,
  startCrier,
  startProgram,
  times,
  until,
} from './support.mjs';

const COMPANIES = 20;
const CHANNELS = 1000;
const DELIVERIES = 10_000;
const CHANNELS_PER_POST = 5;
const LEAD_MS = 8000;
const PATIENCE_MS = 300_000;

const shortly = () => new Date(Date.now() + LEAD_MS);

export default async function delivery() {
  const platform = await startProgram('./programs/slow-platform.mjs');
  const [bare, crier] = [await withBareLoop(platform), await withCrier(platform)];
  const share = rounded(crier['deliveries/s'] / bare['deliveries/s']);
  return [
    { name: 'Crier', ...crier, '× bare loop': share },
    { name: 'Bare loop', ...bare, '× bare loop': 1 },
  ];
}

async function withCrier(platform) {
  const crier = await startCrier();
  const companies = await Promise.all(
    times(COMPANIES, async (companyIndex) => {
      const company = await newCompany(crier);
      const channelIds = [];
      for (let index = 0; index < CHANNELS / COMPANIES; index++) {
        const input = {
          platform: 'MASTODON',
          serverUrl: platform.url,
          accessToken: `${companyIndex + 1}000${index}`,
        };
        channelIds.push(
          (await mutate(company, 'connectChannel', '... on Channel { id }', input)).id,
        );
      }
      return { company, channelIds };
    }),
  );

  const tomorrow = new Date(Date.now() + 86_400_000);
  await Promise.all(
    companies.map(async ({ company, channelIds: all }) => {
      for (let index = 0; index < DELIVERIES / CHANNELS_PER_POST / COMPANIES; index++) {
        const channelIds = times(
          CHANNELS_PER_POST,
          (offset) => all[(index * CHANNELS_PER_POST + offset) % all.length],
        );
        await mutate(company, 'createPost', '__typename', {
          text: `Post ${index}`,
          channelIds,
          schedule: { at: tomorrow },
          submit: true,
        });
      }
    }),
  );
  await until(
    async () =>
      (await crier.sql('select from graphile_worker.jobs where run_at <= now() limit 1')).length ===
      0,
    PATIENCE_MS,
  );

  // Writing them takes an unknown time, so they get their real one only now.
  const due = shortly();
  await crier.sql(
    `with posts as (update publishing.post set scheduled_at = $1),
       deliveries as (update publishing.delivery set due_at = $1, next_attempt_at = $1)
     update graphile_worker._private_jobs set run_at = $1 where run_at = $2`,
    [due, tomorrow],
  );
  await crier.sql('vacuum analyze');
  return measure(platform, due, crier.sql, 'publishing.delivery').finally(() => crier.stop());
}

async function withBareLoop(platform) {
  const databaseUrl = await createDatabase();
  const sql = (statement, values) => runSql(databaseUrl, statement, values);
  const loop = await startProgram('./programs/bare-loop.mjs', {
    databaseUrl,
    platformUrl: platform.url,
    concurrency: DELIVERY_LANE.concurrency,
  });
  await sql(`
    create table delivery (id int primary key, account text, text text, status text, external_id text, published_at timestamptz);
    insert into delivery select n, n % ${CHANNELS}, 'Post ' || n, 'PENDING' from generate_series(1, ${DELIVERIES}) n`);
  const due = shortly();
  await sql(
    `select count(*) from graphile_worker.add_jobs(array(
       select json_populate_record(null::graphile_worker.job_spec,
         json_build_object('identifier', 'deliver', 'payload', json_build_object('id', id), 'run_at', $1::timestamptz))
       from delivery))`,
    [due],
  );
  await sql('vacuum analyze');
  return measure(platform, due, sql, 'delivery').finally(loop.stop);
}

/** Judged by what the platform received: each delivery once, and none early. */
async function measure(platform, due, sql, table) {
  assert.ok(Date.now() < due, 'The posts were not all written before their time.');
  const question = async (what) => (
    platform.child.send(what),
    (await once(platform.child, 'message'))[0]
  );
  await until(async () => (await question('count')) >= DELIVERIES, PATIENCE_MS);
  await until(
    async () =>
      (await sql(`select from ${table} where status <> 'PUBLISHED' limit 1`)).length === 0,
    PATIENCE_MS,
  );
  const [{ end }] = await sql(`select max(published_at) as end from ${table}`);

  const arrivals = await question('arrivals');
  assert.equal(arrivals.length, DELIVERIES);
  assert.equal(
    new Set(arrivals.map(({ account, status }) => `${account} ${status}`)).size,
    DELIVERIES,
  );
  const lateness = arrivals.map(({ at }) => (at - due) / 1000);
  assert.ok(percentile(lateness, 0) >= 0);
  return {
    'deliveries/s': rounded(DELIVERIES / ((end - due) / 1000), 0),
    'first, s late': percentile(lateness, 0),
    'p50, s late': rounded(percentile(lateness, 0.5), 1),
    'p99, s late': rounded(percentile(lateness, 0.99), 1),
  };
}
