import { randomUUID } from 'node:crypto';
import { forgetSteps } from '../support/forgotten-steps.js';
import { startPds } from '../support/pds.js';
import {
  newPublisher,
  outcomesOf,
  publish,
  retryDelivery,
  tryToConnect,
  untilDelivery,
} from '../support/publishing.js';

let pds;
beforeAll(async () => (pds = await startPds()));
afterAll(() => pds?.stop());

async function onPds() {
  const account = await pds.createAccount();
  return { ...(await newPublisher({ connectInput: account.connectInput })), account };
}

test('a thread with emoji, a link and a hashtag reads back from the real server', async () => {
  const company = await onPds();
  const text = '👩‍👩‍👧 Café news: https://example.com/menu?x=1 #größe';

  const post = await publish(company, { text, thread: [{ text: 'Second 🎉' }, { text: 'Third' }] });

  const [first, second, third, ...more] = await pds.postsOf(company.account);
  expect(post.deliveries).toMatchObject([{ status: 'PUBLISHED', externalId: first.uri }]);
  expect([first, second, third, ...more].map(({ value }) => value.text)).toEqual([
    text,
    'Second 🎉',
    'Third',
  ]);
  const marked = first.value.facets.map(({ index, features: [{ uri, tag }] }) => [
    Buffer.from(text).subarray(index.byteStart, index.byteEnd).toString(),
    uri ?? tag,
  ]);
  expect(marked).toEqual([
    ['https://example.com/menu?x=1', 'https://example.com/menu?x=1'],
    ['#größe', 'größe'],
  ]);
  const refOf = ({ uri, cid }) => ({ uri, cid });
  expect(second.value.reply).toEqual({ root: refOf(first), parent: refOf(first) });
  expect(third.value.reply).toEqual({ root: refOf(first), parent: refOf(second) });
});

test('a connection cut after the record is stored leaves one record', async () => {
  const company = await onPds();

  const post = await publish(company, { text: 'Only once [cut]' });

  const records = await pds.postsOf(company.account);
  expect(records).toHaveLength(1);
  expect(outcomesOf(post)).toEqual(['UNKNOWN', 'FOUND']);
  expect(post.deliveries[0]).toMatchObject({ status: 'PUBLISHED', externalId: records[0].uri });
});

test('the longest text that Crier passes is one that the server takes', async () => {
  const company = await onPds();
  expect((await publish(company, { text: '🎉'.repeat(300) })).status).toBe('PUBLISHED');
});

test('a wrong app password is refused', async () => {
  const { owner, account } = await onPds();
  const refused = await tryToConnect(owner, {
    ...account.connectInput,
    appPassword: 'aaaa-bbbb-cccc-dddd',
  });
  expect(refused).toMatchObject({ code: 'PLATFORM_ERROR', retryable: false });
});

test("after a restore, a thread is found among the account's records", async () => {
  const company = await onPds();
  const thread = [{ text: 'Second' }];
  const post = await publish(company, { text: '🎉 See https://example.com/menu', thread });
  await publish(company, { text: 'Second' });
  const [delivery] = post.deliveries;
  await forgetSteps(company, delivery);

  await retryDelivery(company.owner, delivery.id);

  const found = await untilDelivery(company.owner, post, {
    status: 'PUBLISHED',
    steps: delivery.steps,
  });
  expect(outcomesOf(found).slice(-2)).toEqual(['FOUND', 'FOUND']);
  expect(await pds.postsOf(company.account)).toHaveLength(3);
});

test('after a restore, confirming a post sends none of its thread twice, and the rest can reply to it', async () => {
  const company = await onPds();
  const post = await publish(company, { text: 'First', thread: [{ text: 'Second' }] });
  const [delivery] = post.deliveries;
  const unsent = { role: 'thread-part', text: 'Third', attachments: [], key: randomUUID() };
  await forgetSteps(company, delivery, [unsent]);

  await company.owner.ask(
    `mutation { confirmDelivery(id: "${delivery.id}", input: { externalId: "${delivery.externalId}" }) { __typename } }`,
  );

  await untilDelivery(company.owner, post, { status: 'PUBLISHED' });
  const records = await pds.postsOf(company.account);
  expect(records.map(({ value }) => value.text)).toEqual(['First', 'Second', 'Third']);
  const [root, parent] = records.map(({ uri, cid }) => ({ uri, cid }));
  expect(records[2].value.reply).toEqual({ root, parent });
});
