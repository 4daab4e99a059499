import { randomUUID } from 'node:crypto';
import { newMember } from '../../support/company.js';
import { connect, inSeconds, newPublisher, posts, send } from '../../support/publishing.js';

const faults = ({ issues }) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);
const listed = async (client, variables) =>
  client.ask(
    `query ($filter: PostFilter, $first: Int, $after: String) { posts(filter: $filter, first: $first, after: $after) {
      nodes { id } edges { cursor } pageInfo { hasNextPage endCursor } } }`,
    variables,
  );

test('a draft may break the rules; submitting names every issue, and creates nothing if it fails', async () => {
  const { owner, channel } = await newPublisher();
  const long = 'x'.repeat(5001);
  const input = {
    channelIds: [channel.id],
    platformOverrides: [{ platform: 'SANDBOX', text: long }],
    thread: [{ text: 'Fine' }, { text: ' ' }],
    firstComment: long,
    options: { sandbox: { times: 0 } },
  };
  const expected = [
    'platformOverrides.0.text TOO_LONG',
    'thread.1.text EMPTY',
    'firstComment TOO_LONG',
    'options.sandbox.times TOO_SMALL',
  ];

  expect(faults(await posts.create(owner, { ...input, submit: true }))).toEqual(expected);
  expect((await listed(owner, {})).nodes).toEqual([]);

  const draft = await posts.create(owner, input);
  expect(faults(await posts.submit(owner, draft.id))).toEqual(expected);
});

test.each([
  [{ text: 'a\0b' }, 'text INVALID_CHARACTER'],
  [{ thread: [{ text: 'half \ud83d' }] }, 'thread.0.text INVALID_CHARACTER'],
  [{ text: 'x'.repeat(70_001) }, 'text TOO_LONG'],
  [{ channelIds: ['nope'] }, 'channelIds.0 INVALID_ID'],
  [{ channelIds: [], submit: true }, 'channelIds TOO_FEW'],
  [{ idempotencyKey: 'k'.repeat(256) }, 'idempotencyKey TOO_LONG'],
  [{ platformOverrides: [{ platform: 'X' }, { platform: 'X' }] }, 'platformOverrides DUPLICATE'],
  [{ schedule: {} }, 'schedule AMBIGUOUS_SCHEDULE'],
  [{ schedule: { now: true, at: inSeconds(600) } }, 'schedule AMBIGUOUS_SCHEDULE'],
  [{ schedule: { at: inSeconds(-90) } }, 'schedule.at IN_THE_PAST'],
  [{ schedule: { at: '2099-03-22T09:00:00' } }, 'schedule.at INVALID_FORMAT'],
  [{ schedule: { at: '2099-02-30T09:00:00Z' } }, 'schedule.at INVALID_FORMAT'],
  [
    { schedule: { localTime: '2099-03-22T09:00Z', timeZone: 'UTC' } },
    'schedule.localTime INVALID_FORMAT',
  ],
  [{ schedule: { localTime: '2099-03-22T09:00' } }, 'schedule.timeZone REQUIRED'],
  [
    { schedule: { localTime: '2099-03-22T09:00', timeZone: 'Mars/Olympus' } },
    'schedule.timeZone UNKNOWN_TIME_ZONE',
  ],
])('bad input %# is refused at its field', async (input, expected) => {
  const { owner, channel } = await newPublisher();

  expect(faults(await posts.create(owner, { channelIds: [channel.id], ...input }))).toEqual([
    expected,
  ]);
});

test('a malformed or unknown id is named', async () => {
  const { owner } = await newPublisher();

  expect(await posts.cancel(owner, 'nope')).toMatchObject({
    code: 'NOT_FOUND_ERROR',
    message: expect.stringMatching(/^id:/),
  });
  expect(await posts.create(owner, { channelIds: [randomUUID()] })).toMatchObject({
    code: 'NOT_FOUND_ERROR',
    message: expect.stringMatching(/^channelIds\.0:/),
  });
  expect(await posts.read(owner, randomUUID())).toBeNull();
  expect(await owner.send('{ post(id: "nope") { id } }')).toMatchObject({
    data: { post: null },
    errors: [{ extensions: { code: 'VALIDATION_ERROR', issues: [{ path: ['id'] }] } }],
  });
});

test('a local time keeps its zone, also as a literal', async () => {
  const { owner, channel } = await newPublisher();
  const create = (schedule) =>
    owner.ask(
      `mutation { createPost(input: { text: "Hi", channelIds: ["${channel.id}"], schedule: ${schedule} }) { ... on Post { scheduledAt timeZone } } }`,
    );

  expect(await create('{ localTime: "2099-06-30T14:55", timeZone: "Asia/Kolkata" }')).toEqual({
    scheduledAt: '2099-06-30T09:25:00.000Z',
    timeZone: 'Asia/Kolkata',
  });
  expect(await create('{ at: "2099-06-30T14:55:00+05:30" }')).toEqual({
    scheduledAt: '2099-06-30T09:25:00.000Z',
    timeZone: 'UTC',
  });
});

test('one idempotency key makes one post, per company', async () => {
  const [company, other] = await Promise.all([newPublisher(), newPublisher()]);
  const input = { text: 'Once', idempotencyKey: 'key' };

  const copies = await Promise.all(Array.from({ length: 15 }, () => send(company, input)));

  expect(new Set(copies.map(({ id }) => id)).size).toBe(1);
  expect(
    await posts.create(company.owner, { ...input, channelIds: [company.channel.id] }),
  ).toMatchObject({ reason: 'IDEMPOTENCY_KEY_REUSED' });
  expect((await send(other, input)).id).not.toBe(copies[0].id);
});

test('a preview shows what the channel will be sent', async () => {
  const { owner, channel } = await newPublisher();
  const input = {
    text: 'Base',
    channelIds: [channel.id],
    platformOverrides: [
      { platform: 'SANDBOX', text: 'See https://example.com/a.', firstComment: '' },
    ],
    thread: [{ text: '😀' }],
    firstComment: 'Not here',
  };
  const PREVIEW =
    'channel { id } text characterCount characterLimit isOverLimit links thread { characterCount } firstComment { text } issues { code }';
  const expected = [
    {
      channel: { id: channel.id },
      text: 'See https://example.com/a.',
      characterCount: 26,
      characterLimit: 5000,
      isOverLimit: false,
      links: ['https://example.com/a'],
      thread: [{ characterCount: 1 }],
      firstComment: null,
      issues: [],
    },
  ];

  const { id } = await posts.create(owner, input);

  expect((await owner.ask(`{ post(id: "${id}") { previews { ${PREVIEW} } } }`)).previews).toEqual(
    expected,
  );
  expect(
    await owner.ask(
      `query ($input: CreatePostInput!) { previewPost(input: $input) { ${PREVIEW} } }`,
      { input },
    ),
  ).toEqual(expected);
});

test('a viewer reads and cannot write', async () => {
  const company = await newPublisher();
  const viewer = await newMember(company, 'VIEWER');
  const { id } = await send(company);

  expect(await posts.read(viewer, id)).toMatchObject({ id });
  expect(await posts.create(viewer, { channelIds: [] })).toMatchObject({ code: 'FORBIDDEN_ERROR' });
});

describe('the list', () => {
  test('pages newest first, and filters by status, channel and time', async () => {
    const company = await newPublisher();
    const { owner } = company;
    const second = await connect(owner);
    const draft = await posts.create(owner, { channelIds: [second.id] });
    const soon = await send(company, { schedule: { at: inSeconds(1000) } });
    const late = await send(company, { schedule: { at: inSeconds(3000) } });
    const ids = async (variables) => (await listed(owner, variables)).nodes.map(({ id }) => id);

    const page = await listed(owner, { first: 2 });
    expect(page.nodes).toEqual([{ id: late.id }, { id: soon.id }]);
    expect(page.pageInfo).toEqual({ hasNextPage: true, endCursor: page.edges[1].cursor });
    expect(await listed(owner, { after: page.pageInfo.endCursor })).toMatchObject({
      nodes: [{ id: draft.id }],
      pageInfo: { hasNextPage: false },
    });
    expect(await ids({ filter: { status: ['DRAFT'] } })).toEqual([draft.id]);
    expect(await ids({ filter: { channelIds: [second.id] } })).toEqual([draft.id]);
    expect(
      await ids({ filter: { scheduledFrom: soon.scheduledAt, scheduledBefore: late.scheduledAt } }),
    ).toEqual([soon.id]);
  });

  test.each([
    ['first: 101', ['first']],
    ['first: -1', ['first']],
    ['after: "nonsense"', ['after']],
    ['filter: { channelIds: ["nope"] }', ['filter', 'channelIds', '0']],
  ])('refuses %s', async (parameters, path) => {
    const { owner } = await newPublisher();

    expect(await owner.send(`{ posts(${parameters}) { nodes { id } } }`)).toMatchObject({
      data: { posts: null },
      errors: [{ extensions: { code: 'VALIDATION_ERROR', issues: [{ path }] } }],
    });
  });
});

test('an empty override and a missing one are different input to an idempotency key', async () => {
  const { owner, channel } = await newPublisher();
  const create = (thread) =>
    posts.create(owner, {
      text: 'Hi',
      channelIds: [channel.id],
      platformOverrides: [{ platform: 'SANDBOX', thread }],
      idempotencyKey: 'k',
    });

  await create(null);

  expect((await create([])).reason).toBe('IDEMPOTENCY_KEY_REUSED');
});

test('a thread, a local time and the previews of one request each have a limit', async () => {
  const { owner, channel } = await newPublisher();
  const text = 'x'.repeat(70_000);
  const input = { text, channelIds: [channel.id] };
  const schedule = { localTime: '2047-03-22T09:00:00.1234567890', timeZone: 'UTC' };

  expect(
    (await posts.create(owner, { ...input, thread: Array(3).fill({ text }) })).issues,
  ).toMatchObject([{ path: ['thread'], code: 'TOO_LONG' }]);
  expect((await posts.create(owner, { ...input, schedule })).issues).toMatchObject([
    { path: ['schedule', 'localTime'] },
  ]);
  const fields = Array.from(
    { length: 40 },
    (_, index) => `p${index}: previewPost(input: $input) { isOverLimit }`,
  );
  const { errors } = await owner.send(`query ($input: CreatePostInput!) { ${fields.join(' ')} }`, {
    input: { ...input, thread: [{ text }] },
  });
  expect(errors[0].extensions.issues).toMatchObject([{ path: ['previews'], code: 'TOO_LARGE' }]);
});
