import { ZONE_RULES_VERSION } from '#shared/time';
import { importHistory } from '../../support/analytics.js';
import { sharedCrier } from '../../support/crier.js';
import { importFile } from '../../support/imports.js';
import { newPublisher, posts } from '../../support/publishing.js';
import { addItems, queues } from '../../support/queues.js';

// Node 20 still has Vancouver's clocks go back in winter, and makes this 17:00Z.
const timeZone = 'America/Vancouver';
const localTime = '2031-01-15T09:00';
const scheduledAt = '2031-01-15T16:00:00.000Z';

const timeOf = (client, { id }) =>
  client.ask(`{ post(id: "${id}") { scheduledAt localTime timeZone } }`);

test.concurrent('a post keeps its wall time until it is given an instant, or no time', async () => {
  const { owner, channel } = await newPublisher();
  const schedule = { localTime: `${localTime}:00`, timeZone: 'america/vancouver' };
  const post = await posts.create(owner, { channelIds: [channel.id], schedule });
  const after = async (input) => timeOf(owner, await posts.update(owner, post.id, input));

  expect(await after({ text: 'Edited' })).toEqual({ scheduledAt, localTime, timeZone });
  expect(await after({ schedule: { at: scheduledAt } })).toEqual({
    scheduledAt,
    localTime: null,
    timeZone,
  });
  expect(await after({ schedule })).toEqual({ scheduledAt, localTime, timeZone });
  expect(await after({ schedule: null })).toEqual({ scheduledAt: null, localTime: null, timeZone });
});

test.concurrent("a past wall time is refused in the user's own words", async () => {
  const { owner, channel } = await newPublisher();
  const schedule = { localTime: '2020-01-15T09:00', timeZone };
  const { issues } = await posts.create(owner, { channelIds: [channel.id], schedule });
  expect(issues[0].message).toBe(
    '2020-01-15 09:00 has passed in America/Vancouver. Give a later time.',
  );
});

test.concurrent.each([
  [timeZone, { time: '09:00' }, '2031-01-15', ['01-15T16:00', '01-16T16:00']],
  ['Asia/Kolkata', { time: '14:55' }, '2027-06-30', ['06-30T09:25', '07-01T09:25']],
  ['Europe/Berlin', { dayOfWeek: 1, time: '09:00' }, '2027-03-20', ['03-22T08:00', '03-29T07:00']],
  ['America/New_York', { time: '02:30' }, '2027-03-14', ['03-14T07:30', '03-15T06:30']],
  ['America/New_York', { time: '01:30' }, '2027-11-07', ['11-07T05:30', '11-08T06:30']],
  ['US/Pacific-New', { time: '09:00' }, '2031-01-15', ['01-15T17:00', '01-16T17:00']],
])('a slot in %s, %j, from %s', async (zone, slot, day, expected) => {
  const company = await newPublisher();
  const { id } = await queues.create(company, { timeZone: zone, slots: [slot] });
  const { upcomingSlots } = await company.owner.ask(
    `{ queue(id: "${id}") { upcomingSlots(after: "${day}T00:00:00Z", first: 2) } }`,
  );
  expect(upcomingSlots.map((time) => time.slice(5, 16))).toEqual(expected);
});

test.concurrent("a queue item has its slot's wall time", async () => {
  const company = await newPublisher();
  const queue = await queues.create(company, { timeZone, slots: [{ time: '09:00' }] });
  const [{ post }] = await addItems(company.owner, queue, ['a']);
  const time = await timeOf(company.owner, post);
  expect(time.localTime).toBe(`${time.scheduledAt.slice(0, 10)}T09:00`);
  expect(time.scheduledAt).toMatch(/T16:00/);
});

test.concurrent(
  'an import keeps a wall time, also from an export, unless a date has an offset',
  async () => {
    const [company, other] = await Promise.all([newPublisher(), newPublisher()]);
    const timesIn = ({ owner }, { rows }) =>
      Promise.all(rows.map(({ post }) => timeOf(owner, post)));
    const file = 'Date,Text\n2031-01-15 09:00,a\n2031-01-15 09:00-07,b\n2031-01-16 09:00,c';

    const [wall, instant] = await timesIn(company, await importFile(company, file, { timeZone }));
    expect(wall).toEqual({ scheduledAt, localTime, timeZone });
    expect(instant).toEqual({ scheduledAt, localTime: null, timeZone });

    const { csv } = await company.owner.ask('{ exportPosts { ... on PostExport { csv } } }');
    const edited = csv.replace('2031-01-16T16:00:00Z', '2031-01-17T16:00:00Z');
    expect(await timesIn(other, await importFile(other, edited))).toEqual([
      wall,
      { scheduledAt, localTime: null, timeZone: 'Europe/Berlin' },
      { scheduledAt: '2031-01-17T16:00:00.000Z', localTime: null, timeZone: 'Europe/Berlin' },
    ]);
  },
);

test.concurrent(
  "a calendar's day begins, ends and has its slots by the current rules",
  async () => {
    const company = await newPublisher();
    await queues.create(company, { timeZone, slots: [{ time: '09:00' }] });
    for (const at of ['15T06:59', '15T07:00', '16T06:59', '16T07:00']) {
      const schedule = { at: `2031-01-${at}:00Z` };
      await posts.create(company.owner, { text: at, channelIds: [company.channel.id], schedule });
    }

    const calendar = await company.owner.ask(`{
    calendar(input: { from: "2031-01-15", to: "2031-01-15", timeZone: "${timeZone}" }) {
      ... on Calendar { posts { nodes { text } } freeSlots { nodes { at } } } } }`);

    expect(calendar.posts.nodes).toEqual([{ text: '15T07:00' }, { text: '16T06:59' }]);
    expect(calendar.freeSlots.nodes).toEqual([{ at: scheduledAt }]);
  },
);

test.concurrent('best times that older rules gave are computed again', async () => {
  const company = await newPublisher();
  const publishedAt = '2025-01-15T17:00:00Z';
  await importHistory(company, {
    posts: [1, 2, 3, 4, 5].map((likes) => ({ externalId: `${likes}`, publishedAt, likes })),
  });
  const topHours = async () => {
    const { top } = await company.owner.ask(`{
      bestTimes(input: { platform: SANDBOX, timeZone: "${timeZone}" }) { ... on BestTimes { top { hour } } } }`);
    return top.map(({ hour }) => hour);
  };
  const storeEmpty = (zoneRules) =>
    sharedCrier().sql(
      `update analytics.best_times set slots = '[]', zone_rules = $2 where company_id = $1`,
      [company.id, zoneRules],
    );

  expect(await topHours()).toEqual([9]);
  await storeEmpty(ZONE_RULES_VERSION);
  expect(await topHours()).toEqual([]);
  await storeEmpty('2025c');
  expect(await topHours()).toEqual([9]);
});

test.concurrent("the API and the start's output name the release of the rules", async () => {
  const rules = await sharedCrier().operator.ask(`{ timeZoneRules { version names
    known: zone(name: "${timeZone.toLowerCase()}") { name offsets } unknown: zone(name: "+01:00") { name } } }`);

  expect(rules).toMatchObject({
    version: ZONE_RULES_VERSION,
    known: { name: timeZone },
    unknown: null,
  });
  expect(rules.version >= '2026f').toBe(true);
  expect(rules.known.offsets.at(-1)).toBe(-7 * 3600);
  expect(rules.names).toEqual(expect.arrayContaining(['UTC', 'Asia/Kolkata', 'Asia/Calcutta']));
  expect(sharedCrier().output).toMatch(new RegExp(`Time zone rules +${ZONE_RULES_VERSION}`));
});
