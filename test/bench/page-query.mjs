import assert from 'node:assert/strict';
import autocannon from 'autocannon';
import { ask, median, newCompany, rounded, startCrier } from './support.mjs';

const CONNECTIONS = 32;
/** By count, so that a slower subject is compiled as far as a faster one. */
const WARM_UP_REQUESTS = 4000;
const ROUNDS = 3;
const ROUND_SECONDS = 6;

export const QUERY = `query Page {
  viewer { role user { id email } company { id name } }
  posts(first: 20) { nodes { id text status scheduledAt metrics { likes comments shares impressions engagementRate } } }
}`;

/** A Crier whose one company has this many published posts, each with its figures. */
export async function crierWithPosts(count) {
  const crier = await startCrier();
  const company = await newCompany(crier);
  await crier.sql(
    `with post as (
       insert into publishing.post (id, company_id, text, thread, platform_overrides, options, status, version,
         scheduled_at, time_zone, is_miss_announced, created_by_id, created_at, updated_at)
       select (lpad(to_hex(n), 12, '0') || right(md5(n::text), 20))::uuid, $1, 'Post ' || n || repeat(' with some words', 8),
         '[]', '[]', '{}', 'PUBLISHED', 1, time, 'UTC', false, $2, time, time
       from generate_series(1, $3::int) n, lateral (select date_trunc('second', now()) - ($3 - n) * interval '1 minute' as time) at
       returning id, scheduled_at, length(text) as size)
     insert into analytics.post (company_id, channel_id, external_id, post_id, delivery_id, published_at,
       impressions, likes, comments, shares, engagements, engagement_rate, is_simulated, warnings, collected_at)
     select $1, $1, id, id, id, scheduled_at, 1000, size, 3, 2, size + 5, (size + 5)::float8 / 1000 * 100, false, '[]', now() from post`,
    [company.id, company.userId, count],
  );
  await crier.sql('vacuum analyze');

  const nodes = (await ask(company, '{ posts(first: 20) { nodes { text metrics { likes } } } }'))
    .nodes;
  assert.deepEqual(
    nodes.map(({ metrics }) => metrics.likes),
    nodes.map(({ text }) => text.length),
  );
  assert.equal(nodes.length, 20);
  return { crier, company };
}

/** Loads each subject in turn, in rounds, so that the machine's moods fall on all alike. */
export async function compare(subjects) {
  for (const subject of subjects) {
    subject.request = {
      url: `${subject.url}/graphql`,
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${subject.token}` },
      body: JSON.stringify({ query: QUERY }),
    };
    subject.answer = await (await fetch(subject.request.url, subject.request)).text();
    assert.equal(
      JSON.parse(subject.answer).data.posts.nodes.filter(({ metrics }) => metrics.likes > 0).length,
      20,
    );
    if (subject.answersLike)
      assert.deepEqual(JSON.parse(subject.answer), JSON.parse(subject.answersLike.answer));
    await load(subject, { amount: WARM_UP_REQUESTS });
    subject.rounds = [];
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const subject of subjects)
      subject.rounds.push(await load(subject, { duration: ROUND_SECONDS }));
  }
  return subjects.map(({ name, rounds }) => ({
    name,
    'requests/s': rounded(median(rounds.map(({ rate }) => rate)), 0),
    range: rounds
      .map(({ rate }) => rounded(rate, 0))
      .sort((a, b) => a - b)
      .filter((_, index) => index !== 1)
      .join('–'),
    'p50 ms': median(rounds.map(({ latency }) => latency.p50)),
    'p99 ms': median(rounds.map(({ latency }) => latency.p99)),
  }));
}

/** Every answer must be the one that was checked. */
async function load({ request, answer }, extent) {
  const result = await autocannon({
    ...request,
    connections: CONNECTIONS,
    ...extent,
    expectBody: answer,
  });
  assert.deepEqual([result.errors, result.non2xx, result.mismatches], [0, 0, 0]);
  return { rate: result['2xx'] / result.duration, latency: result.latency };
}
