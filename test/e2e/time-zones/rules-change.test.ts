import path from 'node:path';
import { ZONE_RULES_VERSION } from '#shared/time';
import { startCrier } from '../../support/crier.js';
import { eventually } from '../../support/eventually.js';
import { importFile } from '../../support/imports.js';
import { freePort, newFolder } from '../../support/processes.mjs';
import { newPublisher, posts } from '../../support/publishing.js';
import { addItems, queues } from '../../support/queues.js';

const OLDER_RULES = {
  NODE_OPTIONS: `--import ${path.resolve('test/support/older-zone-rules.mjs')}`,
};
const timeZone = 'America/Vancouver';
const WALL_TIME = { localTime: '2031-01-15T09:00', timeZone };
const [BEFORE, AFTER] = ['2031-01-15T17:00:00.000Z', '2031-01-15T16:00:00.000Z'];

/** The old Crier makes the posts and stops. The new one then starts on its database. */
let current, settings, company, made, before;

const read = (post) => posts.read(company.owner, post.id);
const movesOf = (crier, { id }) =>
  crier.logs.filter(({ postId, msg }) => postId === id && msg.startsWith('A post moved'));

/** Its slots are days away, so that none passes during the test. */
function newWeeklyQueue(times) {
  const slots = times.map((time) => ({ dayOfWeek: (new Date().getUTCDay() + 3) % 7, time }));
  return queues.create(company, { timeZone, slots });
}

function submit(client, schedule) {
  return posts.create(client, { channelIds: [company.channel.id], submit: true, schedule });
}

beforeAll(async () => {
  const old = await startCrier({ ...OLDER_RULES, TZ: 'Asia/Tokyo' });
  company = await newPublisher({ crier: old });
  const { owner, channel } = company;
  const queue = await newWeeklyQueue(['09:00']);
  const [removed, ...items] = await addItems(owner, queue, ['a', 'b', 'c']);
  await queues.act(owner, 'removeQueueItem', removed);
  const releasedQueue = await newWeeklyQueue(['09:00', '10:00']);
  made = {
    queue,
    releasedQueue,
    wall: await submit(owner, WALL_TIME),
    instant: await submit(owner, { at: BEFORE, timeZone }),
    berlin: await submit(owner, { ...WALL_TIME, timeZone: 'Europe/Berlin' }),
    draft: await posts.create(owner, { channelIds: [channel.id], schedule: WALL_TIME }),
    imported: (await importFile(company, 'Date,Text\n2031-01-15 09:00,a', { timeZone })).rows[0]
      .post,
    tooLate: await submit(owner, WALL_TIME),
    items: items.map(({ post }) => post),
    releasedItems: (await addItems(owner, releasedQueue, ['d', 'e'])).map(({ post }) => post),
  };
  before = await read(made.berlin);
  await old.stop();
  // These are as the migration leaves the items of 0.1.0.
  await old.sql(
    `update publishing.post set local_time = null, zone_rules = '0' where id = any($1)`,
    [made.releasedItems.map(({ id }) => id)],
  );
  await old.sql(`update publishing.post set local_time = '2020-01-15T09:00' where id = $1`, [
    made.tooLate.id,
  ]);

  settings = { ...old.settings, NODE_OPTIONS: undefined };
  current = await startCrier(settings);
  await eventually(() => expect(movesOf(current, made.wall)).toHaveLength(1));
});
afterAll(() => current?.stop());

test('a post with a wall time moves with its delivery, and keeps its approval and version', async () => {
  expect(made.wall.scheduledAt).toBe(BEFORE);
  expect(await read(made.wall)).toMatchObject({
    status: 'SCHEDULED',
    version: 1,
    scheduledAt: AFTER,
    deliveries: [{ nextAttemptAt: AFTER }],
  });
  expect(await read(made.draft)).toMatchObject({ status: 'DRAFT', scheduledAt: AFTER });
  expect(await read(made.imported)).toMatchObject({ status: 'SCHEDULED', scheduledAt: AFTER });
  expect(movesOf(current, made.wall)).toMatchObject([
    { from: BEFORE, to: AFTER, ...WALL_TIME, zoneRules: ZONE_RULES_VERSION },
  ]);
});

test('an instant stays, and so does a wall time whose zone has not changed', async () => {
  expect((await read(made.instant)).scheduledAt).toBe(BEFORE);
  expect(await read(made.berlin)).toEqual(before);
  expect(movesOf(current, made.berlin)).toEqual([]);
});

test('a post whose new time has passed keeps its old one, with a warning', async () => {
  expect(await read(made.tooLate)).toMatchObject({ status: 'SCHEDULED', scheduledAt: BEFORE });
  await eventually(() =>
    expect(current.logs.filter(({ postId }) => postId === made.tooLate.id)).toMatchObject([
      { msg: expect.stringContaining('keeps its time') },
    ]),
  );
});

test('queue items keep their slots and their queue, also those that have no wall time', async () => {
  for (const [queue, items] of [
    [made.queue, made.items],
    [made.releasedQueue, made.releasedItems],
  ]) {
    const { nodes } = (await queues.read(company.owner, queue)).items;
    expect(nodes.map(({ post }) => [post.id, post.status, Date.parse(post.scheduledAt)])).toEqual(
      items.map(({ id, scheduledAt }) => [id, 'SCHEDULED', Date.parse(scheduledAt) - 3_600_000]),
    );
  }
});

test('beside a process with older rules, nothing moves back, and its posts move once', async () => {
  await current.stop();
  const old = await startCrier({ ...settings, ...OLDER_RULES });
  await old.runJob('find-outdated-zone-rules');
  const late = await submit(company.owner, WALL_TIME);
  expect(late.scheduledAt).toBe(BEFORE);

  current = await startCrier({
    ...settings,
    PORT: String(await freePort()),
    CRIER_DATA_DIR: newFolder(),
  });
  // Either process may get a job, so it is added until the new one has.
  await eventually(async () => {
    await current.runJob('find-outdated-zone-rules');
    expect(movesOf(current, late)).toHaveLength(1);
  });

  for (const post of [made.wall, late]) expect((await read(post)).scheduledAt).toBe(AFTER);
  expect(old.output).not.toContain('A post moved');
  expect(movesOf(current, made.wall)).toEqual([]);
  await old.stop();
});
