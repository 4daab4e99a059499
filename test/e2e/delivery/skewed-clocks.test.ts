import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { startCrier } from '../../support/crier.js';
import { eventually } from '../../support/eventually.js';
import { watchEvents } from '../../support/notifications.js';
import { newFolder, runCommand } from '../../support/processes.mjs';
import {
  inSeconds,
  newPublisher,
  outcomesOf,
  posts,
  publish,
  send,
  untilDelivery,
} from '../../support/publishing.js';
import { MastodonSimulator } from '../../support/simulators/mastodon.js';

// The test, the database and the platform share the true time. Only Crier's clock is wrong.

/** Crier knows the database's time only to within the duration of a query. */
const SLACK_MS = 4000;

function expectSince(start: number, time: string) {
  expect(Date.parse(time)).toBeGreaterThan(start - SLACK_MS);
  expect(Date.parse(time)).toBeLessThan(Date.now() + SLACK_MS);
}

describe.each([
  ['10 s behind', -10_000],
  ['10 s ahead of', 10_000],
  ['7200 s behind', -7_200_000],
  ['7200 s ahead of', 7_200_000],
])("with Crier's clock %s the database's", (distance, skewMs) => {
  let crier;
  const servers = [];
  beforeAll(async () => {
    crier = await startCrier({ TEST_CLOCK_SKEW_MS: String(skewMs) });
  });
  afterAll(() => Promise.all([crier.stop('SIGKILL'), ...servers.map((server) => server.stop())]));

  async function onMastodon() {
    const server = await new MastodonSimulator().start();
    servers.push(server);
    const account = server.createAccount();
    const company = await newPublisher({ crier, connectInput: account.connectInput });
    return { ...company, server, live: () => server.postsOf(account) };
  }

  test.concurrent('a warning is logged', async () => {
    const { offsetMs, msg } = crier.logs.find((line) => 'offsetMs' in line);

    expect(Math.abs(offsetMs + skewMs)).toBeLessThan(SLACK_MS);
    expect(msg).toContain(distance.replace(/^\d+/, ''));
  });

  test.concurrent('a post for now goes out, and its times are true', async () => {
    const company = await onMastodon();
    const events = await watchEvents(company.owner, ['delivery.published']);
    const start = Date.now();

    const post = await publish(company);

    expect(post.status).toBe('PUBLISHED');
    const { createdAt, updatedAt } = await company.owner.ask(
      'query ($id: ID!) { post(id: $id) { createdAt updatedAt } }',
      { id: post.id },
    );
    const [{ timestamp }] = await events(1);
    const { publishedAt } = post.deliveries[0];
    for (const time of [post.scheduledAt, publishedAt, createdAt, updatedAt, timestamp])
      expectSince(start, time);
  });

  test.concurrent('a post does not go out early, and a past time is refused', async () => {
    const company = await onMastodon();
    const at = inSeconds(4);

    const post = await publish(company, { schedule: { at } });

    expect(post.status).toBe('PUBLISHED');
    expect(company.live()[0].createdAt.getTime()).toBeGreaterThanOrEqual(Date.parse(at));
    const late = { channelIds: [company.channel.id], schedule: { at: inSeconds(-3600) } };
    expect(await posts.create(company.owner, late)).toMatchObject({ code: 'VALIDATION_ERROR' });
  });

  test.concurrent('a lost answer leaves one copy', async () => {
    const company = await onMastodon();
    company.server.idempotency = 'ignored';
    company.server.failNext([{ kind: 'reset-after' }]);

    expect(outcomesOf(await publish(company))).toEqual(['UNKNOWN', 'FOUND']);
    expect(company.live()).toHaveLength(1);
  });

  // This platform's clock is wrong too, by a day.
  const onPlatform = (seconds) => new Date(Date.now() + (86_400 + seconds) * 1000);
  test.concurrent.each([
    ['in seconds', () => ({ 'retry-after': '600' })],
    ['as a date', () => ({ 'retry-after': onPlatform(600).toUTCString() })],
    [
      'as a reset',
      () => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': onPlatform(600).toISOString() }),
    ],
  ])('a wait of ten minutes, given %s, lasts ten minutes', async (_form, limitHeaders) => {
    const company = await onMastodon();
    const start = Date.now();
    const headers = { date: onPlatform(0).toUTCString(), ...limitHeaders() };
    company.server.failNext([{ kind: 'answer', answer: { status: 429, headers } }]);

    const post = await untilDelivery(company.owner, await send(company), {
      waitReason: 'RATE_LIMIT',
    });

    expectSince(
      start,
      new Date(Date.parse(post.deliveries[0].nextAttemptAt) - 601_000).toISOString(),
    );
  });

  test.concurrent('a scheduled job runs although its tick lies in the future', async () => {
    await crier.sql(
      `update graphile_worker._private_known_crontabs set last_execution = now() + interval '1 day'
       where identifier = 'review-tokens'`,
    );
    await crier.sql(
      `select graphile_worker.add_job('review-tokens', job_key => 'review-tokens', run_at => now() + interval '1 day')`,
    );

    await eventually(async () => {
      const ahead = await crier.sql(
        `select key from graphile_worker.jobs where key = 'review-tokens' union all
         select identifier from graphile_worker._private_known_crontabs
         where identifier = 'review-tokens' and last_execution > now()`,
      );
      expect(ahead).toEqual([]);
    });
  });

  if (skewMs < 3_600_000) return;

  test.concurrent("a backup bears the database's time", async () => {
    const file = path.join(newFolder(), 'backup.tar');
    const start = Date.now();

    expect(await runCommand(['backup', file], crier.settings)).toMatchObject({ status: 0 });

    const manifest = execFileSync('tar', ['-xOf', file, 'manifest.json'], { encoding: 'utf8' });
    expectSince(start, JSON.parse(manifest).createdAt);
  });
});
