import { startPds } from '../support/pds.js';
import {
  ended,
  newPublisher,
  outcomesOf,
  publish,
  retryDelivery,
  tryToConnect,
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

test('after a restore, confirming a post sends none of its thread twice, and the rest can reply to it', async () => {
  const company = await onPds();
  const { owner, crier } = company;
  const post = await publish(company, { text: 'First', thread: [{ text: 'Second' }] });
  const [{ id, externalId }] = post.deliveries;
  // As a restore leaves it, once the look-up could not tell: the backup knew of no record key.
  await crier.sql(
    `update publishing.delivery
     set status = 'UNCONFIRMED', state = 'UNCONFIRMED', external_id = null, first_intent_at = due_at, settles_at = due_at, restore_mark = 'OVERDUE',
       steps = (select jsonb_agg(step || '{"isDone": false, "post": null, "checkpoint": {}}') from jsonb_array_elements(steps) step)
     where id = $1`,
    [id],
  );

  await owner.ask(
    `mutation { confirmDelivery(id: "${id}", input: { externalId: "${externalId}" }) { __typename } }`,
  );

  expect((await ended(owner, post)).status).toBe('UNCONFIRMED');
  expect(await pds.postsOf(company.account)).toHaveLength(2);
  await retryDelivery(owner, id);
  expect((await ended(owner, post)).status).toBe('PUBLISHED');
  const [first, , resent] = await pds.postsOf(company.account);
  expect(resent.value.reply.parent).toEqual({ uri: first.uri, cid: first.cid });
});
