import { importFile } from '../../support/imports.js';
import { upload } from '../../support/media.js';
import { aPortableImage } from '../../support/portable-media.js';
import { connect, newPublisher, posts, send } from '../../support/publishing.js';
import { queues } from '../../support/queues.js';

const FILE = 'Text,Date\nHello,2047-03-22 09:00\n';
const schedule = { at: '2047-03-22T09:00:00Z' };

const exportOf = async ({ owner }) =>
  (await owner.ask('{ exportPosts { ... on PostExport { csv } } }')).csv;
const statusesOf = ({ rows }) => rows.map(({ status }) => status);

/** A channel's id for each post that it is to get. */
async function deliveredTo({ owner }) {
  const { nodes } = await owner.ask(
    '{ posts(first: 100) { nodes { deliveries { channel { id } } } } }',
  );
  return nodes.flatMap(({ deliveries }) => deliveries.map(({ channel }) => channel.id)).sort();
}

async function withTwoChannels() {
  const company = await newPublisher();
  const second = await connect(company.owner);
  return { company, second, channelIds: [company.channel.id, second.id].sort() };
}

test('a row goes only to the channels that lack it, and a dry run shows which', async () => {
  const { company, second, channelIds } = await withTwoChannels();
  await importFile(company, FILE);

  const dry = await importFile(company, FILE, { channelIds, dryRun: true });
  const real = await importFile(company, FILE, { channelIds });

  expect(dry.rows).toMatchObject([{ status: 'READY', channels: [{ id: second.id }] }]);
  expect(real.rows).toMatchObject([{ status: 'IMPORTED', channels: [{ id: second.id }] }]);
  expect(await deliveredTo(company)).toEqual(channelIds);
});

test('imports at once to overlapping channels give each channel each row once', async () => {
  const { company, channelIds } = await withTwoChannels();
  const file = `Text\n${'Again\n'.repeat(20)}`;

  await Promise.all(
    [channelIds.slice(1), channelIds].map((ids) => importFile(company, file, { channelIds: ids })),
  );

  expect(await deliveredTo(company)).toEqual(channelIds.flatMap((id) => Array(20).fill(id)));
});

test('an export goes only to the channels that lack its post, also when exported again', async () => {
  const { company, channelIds } = await withTwoChannels();
  const post = await send(company, { schedule });
  await importFile(company, await exportOf(company), { channelIds });
  await posts.update(company.owner, post.id, { schedule: { at: '2047-05-01T09:00:00Z' } });

  const again = await importFile(company, await exportOf(company), { channelIds });

  expect(statusesOf(again)).toEqual(['ALREADY_IMPORTED', 'ALREADY_IMPORTED']);
  expect(await deliveredTo(company)).toEqual(channelIds);
});

test('two exported posts of one text and time cover each other’s channels', async () => {
  const { company, channelIds } = await withTwoChannels();
  for (const id of channelIds) await send(company, { text: 'Same', schedule, channelIds: [id] });

  await importFile(company, await exportOf(company), { channelIds });

  expect(await deliveredTo(company)).toEqual(channelIds);
});

test('an exported draft stays a draft, and a canceled post is refused', async () => {
  const company = await newPublisher();
  await send(company, { schedule, submit: false });
  await send(company, { schedule: null, submit: false });
  await posts.cancel(company.owner, (await send(company, { schedule })).id);
  const csv = await exportOf(company);
  const other = await newPublisher();
  const canceled = { status: 'REFUSED', issues: [{ code: 'CANCELED' }] };

  const { rows } = await importFile(other, csv, { queueId: (await queues.create(other)).id });

  expect(rows).toMatchObject([
    { post: { status: 'DRAFT', scheduledAt: '2047-03-22T09:00:00.000Z' } },
    { post: { status: 'DRAFT', queue: null } },
    canceled,
  ]);
  expect((await importFile(company, csv)).rows[2]).toMatchObject(canceled);
});

test('an unchanged row adds nothing, whatever has become of its post', async () => {
  const company = await newPublisher();
  const { id } = await send(company, { text: ' =Two\r\nlines ', schedule });
  const csv = await exportOf(company);

  await posts.update(company.owner, id, {
    text: 'Edited',
    schedule: { at: '2047-05-01T09:00:00Z' },
  });
  expect(statusesOf(await importFile(company, csv))).toEqual(['ALREADY_IMPORTED']);
  await posts.cancel(company.owner, id);
  expect(statusesOf(await importFile(company, csv))).toEqual(['ALREADY_IMPORTED']);
});

test('edits to the alt text, comment or media of an exported row count', async () => {
  const company = await newPublisher();
  const mediaIds = [await upload(company.owner, await aPortableImage(), { altText: 'Old alt' })];
  await send(company, { schedule, mediaIds, firstComment: 'Old comment' });
  const csv = await exportOf(company);
  const postAfter = async (from, to) =>
    (await importFile(company, csv.replace(from, to))).rows[0].post;

  expect((await postAfter('Old alt', 'New alt')).media).toEqual([{ altText: 'New alt' }]);
  expect((await postAfter('Old comment', 'New comment')).firstComment).toBe('New comment');
  expect((await postAfter(/http:[^",]+/, '')).media).toEqual([]);
});

test('neither another dateOrder nor another way to write the date adds a row', async () => {
  const company = await newPublisher();
  const file = 'Text,Date\nHello,04/03/2047 09:00\n';
  await importFile(company, file, { dateOrder: 'DAY_FIRST' });

  await importFile(company, file, { dateOrder: 'MONTH_FIRST' });
  await importFile(company, 'Text,Date\nHello,2047-03-04 09:00:00\n');

  expect(await deliveredTo(company)).toHaveLength(1);
});

test('mending a bad date does not import its undated twin again', async () => {
  const company = await newPublisher();
  await importFile(company, 'Text,Date\nHello,soon\nHello,\n');

  expect(statusesOf(await importFile(company, `${FILE}Hello,\n`))).toEqual([
    'IMPORTED',
    'ALREADY_IMPORTED',
  ]);
});
